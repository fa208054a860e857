/** Which methods a call may mean. */

import type { JdkMethod } from "#java/library";
import {
  cachedPerKey,
  callOf,
  classBodyAround,
  declaredSupertypesOf,
  importsOf,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  type JavaType,
  methodsOf,
  OBJECT,
  ownMethodOf,
  qualifiedClassOf,
  typeNamedBy,
  typeOfThis,
} from "#java/syntax";
import {
  type Candidate,
  candidatesIn,
  erasureOf,
  erasuresOf,
  hasMethodNamed,
  inheritsUnseen,
  takes,
  withoutOverridden,
} from "./candidates.ts";
import { isFunctionLiteral } from "./target-typing.ts";
import { typeOf } from "./type-of.ts";

/** The class of a static call, or the type of the object that a call is made on. */
function receiverTypeOf(file: JavaFile, call: JavaCall): JavaType | undefined {
  const { receiver } = call;
  return receiver ? (typeNamedBy(file, receiver) ?? typeOf(file, receiver)) : staticImportOf(file, call);
}

function staticImportOf(file: JavaFile, call: JavaCall): JavaType | undefined {
  const owner = staticOwnerOf(file, call.name, (type) => hasMethodNamed(file, type, call.name));
  return owner && !bodiesAround(call.node).some((body) => hasMethodIn(file, body, call.name)) ? owner : undefined;
}

/** The class that a static import takes a member from. */
export function staticOwnerOf(
  file: JavaFile,
  member: string,
  hasMember: (type: JavaType) => boolean,
): JavaType | undefined {
  const ownersOf = (last: string): JavaType[] =>
    importsOf(file).flatMap(({ kind, name }) =>
      kind === "static" && name.endsWith(`.${last}`) ? [qualifiedClassOf(file, name.slice(0, -last.length - 1))] : [],
    );
  const single = ownersOf(member);
  const owners = single.length > 0 ? single : ownersOf("*").filter(hasMember);
  return owners.length === 1 ? owners[0] : undefined;
}

/** The innermost first. */
export function bodiesAround(node: JavaNode): JavaNode[] {
  const bodies = [classBodyAround(node)];
  for (const body of bodies) if (body.parent) bodies.push(classBodyAround(body));
  return bodies;
}

/** The class of a body, or what an anonymous one extends. */
export function typesOfBody(file: JavaFile, body: JavaNode): JavaType[] {
  const self = typeOfThis(file, body.parent?.type === "enum_constant" ? classBodyAround(body) : body);
  return self ? [self] : declaredSupertypesOf(file, body);
}

function hasMethodIn(file: JavaFile, body: JavaNode, name: string): boolean {
  return (
    methodsOf(file, body, name).length > 0 ||
    typesOfBody(file, body).some((type) => hasMethodNamed(file, type, name) && !isOnlyStatic(file, type, name))
  );
}

/** The static methods of the library's interfaces are not inherited. */
function isOnlyStatic(file: JavaFile, type: JavaType, name: string): boolean {
  return [0, 1, 2, 3, 4].flatMap((count) => candidatesIn(file, type, name, count)).every(({ jdk }) => jdk?.isStatic);
}

interface Lookup {
  readonly candidates: readonly Candidate[];
  /** The types that were searched. */
  readonly types: readonly JavaType[];
}

/** By name and number of arguments. It reads no argument's type, since that may depend on the method. */
export function candidatesOf(file: JavaFile, call: JavaCall): readonly Candidate[] {
  return lookUp(file, call.node)?.candidates ?? [];
}

const lookUp = cachedPerKey((file, node: JavaNode): Lookup | undefined => {
  const call = callOf(file, node)!;
  const type = receiverTypeOf(file, call);
  if (type) return { candidates: candidatesIn(file, type, call.name, call.args.length), types: [type] };
  return !call.receiver || call.receiver.type === "this" ? lookUpInScope(file, call) : undefined;
});

/** The innermost class that has the name hides those around it, and one with an unseen superclass may have it. */
function lookUpInScope(file: JavaFile, { node, name, args }: JavaCall): Lookup | undefined {
  for (const body of bodiesAround(node)) {
    const types = typesOfBody(file, body);
    const unnamed = typeOfThis(file, body)
      ? []
      : methodsOf(file, body, name).filter((method) => classBodyAround(method) === body);
    const candidates = withoutOverridden([
      ...unnamed.map((method) => ownCandidateOf(file, method)).filter(({ signature }) => takes(signature, args.length)),
      ...(types.length > 0 ? types : [OBJECT]).flatMap((type) => candidatesIn(file, type, name, args.length)),
    ]).filter(({ jdk }) => !jdk?.isStatic);
    if (candidates.length > 0 || types.some((type) => inheritsUnseen(file, type))) return { candidates, types };
  }
  return undefined;
}

export function ownCandidateOf(file: JavaFile, declaration: JavaNode): Candidate {
  const source = ownMethodOf(file, declaration);
  return { signature: source, isStatic: source.modifiers.includes("static"), bindings: new Map(), source, declaration };
}

/**
 * The candidates that the types of the arguments leave: the one that they name, or else all. There are none where an
 * unseen superclass may have an overload that fits better.
 */
export function chosenCandidatesOf(file: JavaFile, call: JavaCall): readonly Candidate[] {
  const { candidates = [], types = [] } = lookUp(file, call.node) ?? {};
  if (!candidates.some(({ source }) => source)) return candidates;
  const isOpen = types.some((type) => inheritsUnseen(file, type));
  const exact = isOpen || candidates.length > 1 ? candidates.filter((one) => matchesExactly(file, one, call)) : [];
  return exact.length > 0 || isOpen ? exact : candidates;
}

function matchesExactly(file: JavaFile, candidate: Candidate, { args }: JavaCall): boolean {
  const parameters = erasuresOf(candidate);
  if (parameters?.length !== args.length) return false;
  return args.every(
    (arg, index) =>
      isFunctionLiteral(arg) || (!!parameters[index] && erasureOf(typeOf(file, arg)) === parameters[index]),
  );
}

/** The declarations of the methods that a call may mean, if all of them are in this file. */
export function ownMethodsOf(file: JavaFile, call: JavaCall): JavaNode[] {
  const chosen = chosenCandidatesOf(file, call);
  return chosen.every(({ declaration }) => declaration) ? chosen.map(({ declaration }) => declaration!) : [];
}

/** The library method that a call is known to mean, and the class that it is called on. */
export function jdkMethodOf(file: JavaFile, call: JavaCall): (JdkMethod & { receiver?: JavaType }) | undefined {
  const method = candidatesOf(file, call)[0]?.jdk;
  return method && { ...method, receiver: receiverTypeOf(file, call) };
}

/** Whether the call is to a static method of the class, by its name or through a static import. */
export function isStaticCall(file: JavaFile, call: JavaCall, className: string): boolean {
  return (call.receiver ? typeNamedBy(file, call.receiver) : staticImportOf(file, call))?.name === className;
}
