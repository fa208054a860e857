/** What one call does, apart from evaluating its receiver and arguments: by the table, by its body, or by its name. */

import type { JdkMethod } from "#java/library";
import {
  type JavaCall,
  type JavaFile,
  type JavaNode,
  type JavaType,
  sourceClassOf,
  type SourceMethod,
  typeNamedBy,
  valueOf,
  variableOf,
} from "#java/syntax";
import {
  type Candidate,
  candidatesIn,
  expectedTypeOf,
  functionShapeOf,
  isFunctionLiteral,
  type MethodReference,
  parameterTypeAt,
  probableCandidatesOf,
  streamKindOf,
  typeOf,
} from "#java/types";
import { effectsOfMethod } from "./body-effects.ts";
import { effectsOfCreation } from "./creation-effects.ts";
import { callEffectsOf, effectsOf, type JavaEffect } from "./effects.ts";
import { mayKeepAccessOrder } from "./hidden-effects.ts";
import { effectsByName } from "./named-effects.ts";
import type { Site } from "./site.ts";

export function effectsOfCall(file: JavaFile, call: JavaCall): readonly JavaEffect[] {
  const receiver = call.receiver && !typeNamedBy(file, call.receiver) ? call.receiver : undefined;
  return effectsAt(file, { ...call, receiver, argumentCount: call.args.length }, probableCandidatesOf(file, call));
}

export function effectsOfReference(file: JavaFile, reference: MethodReference): readonly JavaEffect[] {
  const { node, name, kind, candidates } = reference;
  if (kind === "constructor") return effectsOfCreation(file, node, reference.owner);
  const receiver = kind === "bound" ? reference.receiver : kind === "static" ? undefined : node;
  const given = functionShapeOf(file, expectedTypeOf(file, node))?.parameters.length ?? 1;
  const argumentCount = receiver === node ? given - 1 : given;
  return effectsAt(file, { node, receiver, name, args: [], argumentCount }, candidates);
}

/** What turning a value into text is shown to do, where the project has written its `toString()`. */
export function effectsOfPrinting(file: JavaFile, node: JavaNode, value: JavaNode): readonly JavaEffect[] {
  const type = typeOf(file, value);
  const candidates = type && sourceClassOf(file, type) ? candidatesIn(file, type, "toString", 0) : [];
  if (!candidates.some(({ source }) => source)) return [];
  return effectsAt(file, { node, receiver: value, name: "toString", args: [], argumentCount: 0 }, candidates).filter(
    (effect) => effect.kind !== "throw",
  );
}

function effectsAt(file: JavaFile, site: Site, candidates: readonly Candidate[]): readonly JavaEffect[] {
  if (candidates.length === 0) return effectsByName(file, site);
  const jdk = candidates.find((candidate) => candidate.jdk)?.jdk;
  const ofProject = candidates.flatMap((candidate) => {
    const { source } = candidate;
    if (!source) return [];
    return source.offset === undefined
      ? effectsOfGenerated(file, site, candidate, source)
      : effectsOfMethod(file, site, candidate, source);
  });
  return jdk ? [...ofProject, ...effectsOfJdkMethod(file, site, jdk)] : ofProject;
}

function effectsOfGenerated(
  file: JavaFile,
  { node, receiver }: Site,
  { owner }: Candidate,
  { traits }: SourceMethod,
): readonly JavaEffect[] {
  if (traits.includes("constructs")) return effectsOfCreation(file, node, owner);
  if (!traits.includes("mutates")) return [];
  return [receiver ? { kind: "mutation", node, target: receiver } : { kind: "write", node, variable: undefined }];
}

function effectsOfJdkMethod(file: JavaFile, site: Site, method: JdkMethod): readonly JavaEffect[] {
  const { node, receiver, args } = site;
  const functions = args.filter(
    (arg, index) => isFunctionLiteral(arg) || isCallable(file, parameterTypeAt(method, index)),
  );
  const effects = functions.flatMap((arg) => callEffectsOf(file, arg));
  const { traits } = method;
  if (traits.includes("prints")) effects.push(...args.flatMap((arg) => effectsOfPrinting(file, node, arg)));
  const usesUnseenReceiver =
    !receiver && !method.isStatic && (traits.includes("mutates") || traits.includes("functional"));
  if (traits.includes("acts")) {
    effects.push({ kind: "call", node, isExternal: true });
  } else if (usesUnseenReceiver) {
    effects.push({ kind: "call", node });
  } else if (traits.includes("mutates") || refreshesEntry(file, site, method)) {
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

function refreshesEntry(file: JavaFile, { receiver }: Site, { owner, name }: JdkMethod): boolean {
  return owner === "java.util.Map" && name.startsWith("get") && !!receiver && mayKeepAccessOrder(file, receiver);
}
