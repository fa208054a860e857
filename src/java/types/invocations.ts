/** Which methods a call may mean. */

import { jdkClassOf, type JdkMethod } from "#java/library";
import {
  acceptsArgumentCount,
  arrayOf,
  type Bindings,
  cachedPerKey,
  callOf,
  classBodyAround,
  declaredSupertypesOf,
  importsOf,
  isClassDeclaration,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  type JavaType,
  methodsInScope,
  methodsOf,
  nameOfTypeParameter,
  parametersOf,
  sameType,
  type Signature,
  STRING,
  typeDeclaredBy,
  typeNamedBy,
  typeParametersOf,
  withDimensions,
  writtenTypeOf,
} from "#java/syntax";
import { bindingsOf, supertypesOf } from "./subtyping.ts";
import { typeOf } from "./type-of.ts";

/** One method that a call may mean: of the library table, of the file, or the implicit accessor of a record. */
export interface Candidate {
  readonly signature: Signature;
  /** What the receiver gives to the variables of the method's class. */
  readonly bindings: Bindings;
  readonly jdk?: JdkMethod;
  readonly declaration?: JavaNode;
}

/** The methods of a type that take so many arguments. Of a method that is overridden, the nearest. */
export function candidatesIn(file: JavaFile, type: JavaType, name: string, count: number): Candidate[] {
  const found: Candidate[] = [];
  for (const owner of supertypesOf(file, type)) {
    const body = owner.isVariable ? undefined : owner.declaration?.field("body");
    if (body) {
      const methods = methodsOf(file, body, name).filter((method) => classBodyAround(method) === body);
      const fitting = methods.filter((method) => acceptsArgumentCount(method, count));
      found.push(...fitting.map((method) => ownCandidate(file, method, bindingsOf(owner))));
      if (found.length === 0) found.push(...implicitCandidates(file, owner, name, count));
    } else if (found.length === 0) {
      const methods = jdkClassOf(owner.name)?.methods.get(name) ?? [];
      const fitting = methods.filter((method) => takes(method, count));
      found.push(...fitting.map((jdk) => ({ signature: jdk, bindings: bindingsOf(owner), jdk })));
    }
  }
  return found;
}

function takes({ parameters, isVarargs }: Signature, count: number): boolean {
  return !parameters || (isVarargs ? count >= parameters.length - 1 : count === parameters.length);
}

function ownCandidate(file: JavaFile, declaration: JavaNode, bindings: Bindings): Candidate {
  return { signature: signatureOf(file, declaration), bindings, declaration };
}

export const signatureOf = cachedPerKey((file, method: JavaNode): Signature => {
  const parameters = parametersOf(method);
  return {
    parameters: parameters.map((parameter) => declaredTypeOf(file, parameter)),
    isVarargs: parameters.at(-1)?.type === "spread_parameter",
    result: declaredTypeOf(file, method),
    variables: typeParametersOf(method).map(nameOfTypeParameter),
  };
});

/** The type of a parameter, or the result of a method. */
export function declaredTypeOf(file: JavaFile, declaration: JavaNode): JavaType | undefined {
  const written = declaration.field("type");
  const type = written && withDimensions(writtenTypeOf(file, written), declaration.field("dimensions"));
  return declaration.type === "spread_parameter" ? arrayOf(type) : type;
}

/** A record's accessors, and an enum's `values` and `valueOf`. */
function implicitCandidates(file: JavaFile, owner: JavaType, name: string, count: number): Candidate[] {
  const declaration = owner.declaration!;
  const returning = (result: JavaType | undefined, ...parameters: JavaType[]): Candidate[] => [
    { signature: { parameters, isVarargs: false, result, variables: [] }, bindings: bindingsOf(owner) },
  ];
  if (declaration.type === "enum_declaration") {
    if (name === "values" && count === 0) return returning(arrayOf(owner));
    return name === "valueOf" && count === 1 ? returning(owner, STRING) : [];
  }
  const component = parametersOf(declaration).find((parameter) => parameter.field("name")?.text === name);
  return component && count === 0 ? returning(declaredTypeOf(file, component)) : [];
}

/** The class of a static call, or the type of the object that a call is made on. */
function receiverTypeOf(file: JavaFile, call: JavaCall): JavaType | undefined {
  const { receiver } = call;
  return receiver ? (typeNamedBy(file, receiver) ?? typeOf(file, receiver)) : staticImportOf(file, call);
}

function staticImportOf(file: JavaFile, { node, name }: JavaCall): JavaType | undefined {
  const imports = importsOf(file).filter(({ kind }) => kind === "static");
  if (imports.length === 0 || methodsInScope(file, node, name).length > 0) return undefined;
  const ownersOf = (member: string): string[] =>
    imports.flatMap((entry) => (entry.name.endsWith(`.${member}`) ? [entry.name.slice(0, -member.length - 1)] : []));
  const single = ownersOf(name);
  const owners = single.length > 0 ? single : ownersOf("*").filter((owner) => jdkClassOf(owner)?.methods.has(name));
  return owners.length === 1 ? { name: owners[0]!, args: [] } : undefined;
}

/** By name and number of arguments. It reads no argument's type, since that may depend on the method. */
export function candidatesOf(file: JavaFile, call: JavaCall): readonly Candidate[] {
  return findCandidates(file, call.node) ?? [];
}

const findCandidates = cachedPerKey((file, node: JavaNode): readonly Candidate[] | undefined => {
  const call = callOf(file, node)!;
  const type = receiverTypeOf(file, call);
  if (type) return candidatesIn(file, type, call.name, call.args.length);
  return !call.receiver || call.receiver.type === "this" ? candidatesInScope(file, call) : [];
});

function candidatesInScope(file: JavaFile, { node, name, args }: JavaCall): Candidate[] {
  for (let body = classBodyAround(node); ; body = classBodyAround(body)) {
    const methods = methodsOf(file, body, name).filter((method) => acceptsArgumentCount(method, args.length));
    const own = methods.filter((method) => classBodyAround(method) === body);
    const isNamed = body.parent && isClassDeclaration(body.parent);
    const supertypes = declaredSupertypesOf(file, body);
    const inherited = supertypes.flatMap((type) => candidatesIn(file, type, name, args.length));
    const found = [
      ...own.map((method) => ownCandidate(file, method, new Map())),
      ...inherited.filter(({ jdk }) => !jdk || (methods.length === 0 && !jdk.isStatic)),
    ];
    if (found.length === 0 && isNamed) {
      found.push(
        ...candidatesIn(file, typeDeclaredBy(file, body.parent!), name, args.length).filter(
          ({ jdk }) => !jdk?.isStatic,
        ),
      );
    }
    if (found.length > 0 || !body.parent) return found;
  }
}

/** The methods of the file that a call may mean: all overloads of its arity, unless its argument types name one. */
export function ownMethodsOf(file: JavaFile, call: JavaCall): JavaNode[] {
  const own = candidatesOf(file, call).filter(({ declaration }) => declaration);
  const exact = own.length > 1 ? own.filter((candidate) => matchesExactly(file, candidate, call)) : [];
  return (exact.length > 0 ? exact : own).map(({ declaration }) => declaration!);
}

export function matchesExactly(file: JavaFile, { signature }: Candidate, { args }: JavaCall): boolean {
  return args.every((arg, index) => sameType(typeOf(file, arg), signature.parameters?.[index]));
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
