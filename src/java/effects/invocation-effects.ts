/** What one call does, apart from evaluating its receiver and arguments: by signature, by body, or by name. */

import { isQueryName, says } from "#analysis/vocabulary";
import { jdkClassOf, type JdkMethod } from "#java/library";
import {
  argumentsOf,
  classBodyAround,
  constructorsOf,
  hasModifier,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  type JavaType,
  type JavaVariable,
  lineageOf,
  membersOf,
  parametersOf,
  typeNamedBy,
  unwrap,
  valueOf,
  variableOf,
} from "#java/syntax";
import {
  type Candidate,
  functionShapeOf,
  isFunctionLiteral,
  isSubtype,
  type MethodReference,
  ownMethodsOf,
  parameterTypeAt,
  probableCandidatesOf,
  streamKindOf,
  typeOf,
} from "#java/types";
import { callEffectsOf, effectsOf, isNewObject, type JavaEffect, originOf } from "./effects.ts";

/** A call, or the call that a method reference stands for, whose arguments are not in sight. */
interface Site {
  readonly node: JavaNode;
  /** The object that it is called on. For `Type::method` the reference itself stands in. */
  readonly receiver: JavaNode | undefined;
  readonly name: string;
  readonly args: readonly JavaNode[];
}

export function effectsOfCall(file: JavaFile, call: JavaCall): readonly JavaEffect[] {
  const site = { ...call, receiver: call.receiver && !typeNamedBy(file, call.receiver) ? call.receiver : undefined };
  return effectsAt(file, site, probableCandidatesOf(file, call), ownMethodsOf(file, call));
}

export function effectsOfReference(file: JavaFile, reference: MethodReference): readonly JavaEffect[] {
  const { node, name, kind, candidates, methods } = reference;
  if (kind === "constructor") return effectsOfCreation(file, node, reference.owner);
  const receiver = kind === "bound" ? reference.receiver : kind === "static" ? undefined : node;
  return effectsAt(file, { node, receiver, name, args: [] }, candidates, methods);
}

function effectsAt(
  file: JavaFile,
  site: Site,
  candidates: readonly Candidate[],
  methods: readonly JavaNode[],
): readonly JavaEffect[] {
  if (methods.length > 0) return methods.flatMap((method) => effectsOfOwnMethod(file, site, method));
  const [first] = candidates;
  if (!first) return effectsByName(file, site);
  return first.jdk ? effectsOfJdkMethod(file, site, first.jdk) : [];
}

function effectsOfJdkMethod(file: JavaFile, site: Site, method: JdkMethod): readonly JavaEffect[] {
  const { node, receiver, args } = site;
  const functions = args.filter(
    (arg, index) => isFunctionLiteral(arg) || isCallable(file, parameterTypeAt(method, index)),
  );
  const effects = functions.flatMap((arg) => callEffectsOf(file, arg));
  const { traits } = method;
  const usesUnseenReceiver =
    !receiver && !method.isStatic && (traits.includes("mutates") || traits.includes("functional"));
  if (traits.includes("acts") || usesUnseenReceiver) {
    effects.push({ kind: "call", node });
  } else if (traits.includes("mutates")) {
    effects.push({ kind: "mutation", node, target: receiver! });
  } else if (traits.includes("mutates-argument")) {
    effects.push({ kind: "mutation", node, target: args[0] ?? node });
  } else if (receiver && !method.isStatic && isCallable(file, { name: method.owner, args: [] })) {
    effects.push(...(receiver === node ? [{ kind: "call", node } as const] : callEffectsOf(file, receiver)));
  }
  if (receiver && variableOf(file, receiver) && streamKindOf(file, receiver)) {
    // The stages of a stream in a variable run only now.
    effects.push(...effectsOf(file, valueOf(file, receiver)));
  }
  return [...new Set(effects)];
}

function isCallable(file: JavaFile, type: JavaType | undefined): boolean {
  return type?.name === "java.util.stream.Collector" || !!functionShapeOf(file, type);
}

function effectsByName(file: JavaFile, site: Site): readonly JavaEffect[] {
  const { node, receiver, name } = site;
  if (isPureByName(file, site)) return [];
  if (!receiver || !says(name, "mutates")) return [{ kind: "call", node }];
  const mutation: JavaEffect = { kind: "mutation", node, target: receiver };
  const isPlain =
    isSubtype(file, typeOf(file, receiver), "java.util.Collection") || isNewObject(file, originOf(file, receiver));
  return isPlain ? [mutation] : [mutation, { kind: "call", node }];
}

function isPureByName(file: JavaFile, { node, receiver, name, args }: Site): boolean {
  if (args.some(isFunctionLiteral)) return false;
  // `getUser(id)` is a lookup, which may load.
  if (isQueryName(name)) return args.length === 0 || !name.startsWith("get");
  if (!receiver || receiver === node || typeOf(file, receiver)) return false;
  const isIndexed = name === "get" && args.length === 1 && typeOf(file, args[0]!)?.name === "int";
  return isIndexed || says(name, "value-query");
}

/** A method that can be overridden is judged by all the bodies that the file has for it. */
function effectsOfOwnMethod(file: JavaFile, site: Site, method: JavaNode): readonly JavaEffect[] {
  const effects = [method, ...overridesOf(file, method)].flatMap((candidate): readonly JavaEffect[] => {
    const body = candidate.field("body");
    const unseen: JavaEffect[] =
      (!body || isHook(candidate)) && !isPureByName(file, site) ? [{ kind: "call", node: site.node }] : [];
    const seen = body ? effectsOf(file, body).flatMap((effect) => seenFromCaller(file, site, candidate, effect)) : [];
    return [...seen, ...unseen];
  });
  return distinct(effects);
}

/** A method that is there for other files to override, so that its body here is only a default. */
function isHook(method: JavaNode): boolean {
  const owner = classBodyAround(method).parent;
  if (!owner || isSealedOff(method) || hasModifier(owner, "final") || hasModifier(owner, "private")) return false;
  return hasModifier(method, "protected") || hasModifier(method, "default") || hasModifier(owner, "abstract");
}

function isSealedOff(method: JavaNode): boolean {
  return ["static", "private", "final"].some((modifier) => hasModifier(method, modifier));
}

function overridesOf(file: JavaFile, method: JavaNode): JavaNode[] {
  if (isSealedOff(method)) return [];
  const body = classBodyAround(method);
  return file.methods(method.field("name")!.text).filter((other) => {
    const owner = classBodyAround(other);
    if (owner === body || parametersOf(other).length !== parametersOf(method).length) return false;
    return owner.parent?.type === "enum_constant"
      ? classBodyAround(owner) === body
      : lineageOf(file, owner).includes(body);
  });
}

/** The effect of a method's body, placed at the call and in the caller's terms. */
function seenFromCaller(file: JavaFile, site: Site, method: JavaNode, effect: JavaEffect): JavaEffect[] {
  const { node, receiver, args } = site;
  if (effect.kind !== "write" && effect.kind !== "mutation") return [{ ...effect, node }];
  const target = effect.kind === "mutation" ? valueOf(file, effect.target) : undefined;
  const changed = effect.kind === "write" ? effect.variable : variableOf(file, unwrap(effect.target));
  const variable = changed as JavaVariable | undefined;
  if (effect.kind === "write" && variable && variable.kind !== "shared") {
    if (parametersOf(method).includes(variable.declarator)) return [];
  }
  const parameter = target && variableOf(file, target)?.declarator;
  const index = parameter ? parametersOf(method).indexOf(parameter) : -1;
  if (index >= 0) return [{ kind: "mutation", node, target: args[index] ?? node }];
  const isOwnState = (variable?.kind === "shared" && !variable.isStatic) || target?.type === "this";
  if (isOwnState && receiver && receiver.type !== "this" && receiver.type !== "super") {
    // What a field holds may be shared with other objects.
    const isOwned = effect.kind === "write" || target?.type === "this" || isNewObject(file, target!);
    const mutation: JavaEffect = { kind: "mutation", node, target: receiver };
    return isOwned ? [mutation] : [mutation, { kind: "call", node }];
  }
  return effect.kind === "write" || variable || isOwnState ? [{ ...effect, node }] : [{ kind: "call", node }];
}

/** Without this, the effects of a method that calls another twice would double at each level. */
function distinct(effects: readonly JavaEffect[]): JavaEffect[] {
  const subjectOf = (effect: JavaEffect): unknown =>
    effect.kind === "mutation" ? effect.target : (effect.kind === "write" && effect.variable) || effect.kind;
  return [...new Map(effects.map((effect) => [subjectOf(effect), effect])).values()];
}

export function effectsOfCreation(file: JavaFile, node: JavaNode, type: JavaType | undefined): readonly JavaEffect[] {
  const unknown: JavaEffect[] = [{ kind: "call", node }];
  const anonymous = node.childOfType("class_body");
  const body = type?.declaration?.field("body");
  if (!type || (body && type.declaration!.childOfType("superclass") && !isThrowableName(type))) return unknown;
  if (!body && type.name !== "[]" && !isThrowableName(type)) {
    if (!jdkClassOf(type.name) || type.name.startsWith("java.io.")) return unknown;
  }
  const constructing = [body, anonymous].flatMap((owner) => (owner ? initializersOf(owner) : []));
  const effects = constructing.flatMap((part) => effectsOf(file, part)).filter((effect) => !isInitialization(effect));
  const functions = argumentsOf(node).filter((arg) => !body && isFunctionLiteral(arg));
  return [
    ...distinct(effects.map((effect): JavaEffect => ({ kind: effect.kind === "throw" ? "throw" : "call", node }))),
    ...functions.flatMap((arg) => callEffectsOf(file, arg)),
  ];
}

function isThrowableName({ name }: JavaType): boolean {
  return /(?:Exception|Error)$/.test(name);
}

function initializersOf(body: JavaNode): JavaNode[] {
  const isInitializer = (member: JavaNode): boolean =>
    member.type === "block" || (member.type === "field_declaration" && !hasModifier(member, "static"));
  return [...membersOf(body).filter(isInitializer), ...constructorsOf(body).map((member) => member.field("body")!)];
}

/** A write to the new object's own field, or the call of another of its constructors. */
function isInitialization(effect: JavaEffect): boolean {
  if (effect.kind === "call") return effect.node.type === "explicit_constructor_invocation";
  const variable = effect.kind === "write" ? (effect.variable as JavaVariable | undefined) : undefined;
  return !!variable && !variable.isStatic && classBodyAround(variable.declaration) === classBodyAround(effect.node);
}
