/** The methods that a type has under a name. */

import { jdkClassOf, type JdkMethod } from "#java/library";
import {
  ancestorsOf,
  type Bindings,
  enclosing,
  isKnownClass,
  type JavaFile,
  type JavaNode,
  type JavaType,
  OBJECT,
  type Signature,
  sourceClassOf,
  type SourceMethod,
  substitute,
} from "#java/syntax";
import { bindingsOf, erased, isRawClass, supertypesOf } from "./subtyping.ts";

/** One method that a call may mean: of the library table, or of the project. */
export interface Candidate {
  readonly signature: Signature;
  readonly isStatic: boolean;
  /** What the receiver gives to the variables of the method's class. */
  readonly bindings: Bindings;
  readonly jdk?: JdkMethod;
  readonly source?: SourceMethod;
  /** The class that has it, unless that is anonymous. */
  readonly owner?: JavaType;
  /** Where this file declares it. */
  readonly declaration?: JavaNode | undefined;
}

/** The methods of a type that take so many arguments. Of a method that is overridden, the nearest. */
export function candidatesIn(file: JavaFile, type: JavaType, name: string, count: number): Candidate[] {
  if (extendsItself(file, type)) return [];
  const all = supertypesOf(file, type).flatMap((owner) => declaredIn(file, owner, name));
  return withoutOverridden(all.filter(({ signature }) => takes(signature, count)));
}

export function hasMethodNamed(file: JavaFile, type: JavaType, name: string): boolean {
  return supertypesOf(file, type).some((owner) => declaredIn(file, owner, name).length > 0);
}

function declaredIn(file: JavaFile, owner: JavaType, name: string): Candidate[] {
  if (owner.isVariable) return [];
  const declared = sourceClassOf(file, owner);
  if (!declared) {
    const methods = jdkClassOf(owner.name)?.methods.get(name) ?? [];
    return methods.map((jdk) => ({
      signature: jdk,
      isStatic: jdk.isStatic,
      bindings: bindingsOf(file, owner),
      jdk,
      owner,
    }));
  }
  return declared.methods(name).map((source) => {
    const isStatic = source.modifiers.includes("static");
    const signature = isRawClass(file, owner) && !isStatic ? { ...source, result: erased(source.result) } : source;
    const declaration = owner.declaration && source.offset !== undefined ? methodAt(file, source.offset) : undefined;
    return { signature, isStatic, bindings: bindingsOf(file, owner), source, owner, declaration };
  });
}

/** The method or constructor whose declaration starts at the offset. */
export function methodAt(file: JavaFile, offset: number): JavaNode {
  const isMethod = ({ type }: JavaNode): boolean => /(?:method|constructor)_declaration$/.test(type);
  const start = file.nodeAt(offset);
  return isMethod(start) ? start : enclosing(start, isMethod)!;
}

export function takes({ parameters, isVarargs }: Signature, count: number): boolean {
  return !parameters || (isVarargs ? count >= parameters.length - 1 : count === parameters.length);
}

/** The table gives each class all its overloads of a name, so the nearest class that it has settles the rest. */
export function withoutOverridden(candidates: readonly Candidate[]): Candidate[] {
  const kept: Candidate[] = [];
  for (const candidate of candidates) {
    const isHidden = kept.some((nearer) =>
      nearer.jdk && candidate.jdk ? nearer.jdk.owner !== candidate.jdk.owner : haveSameParameters(nearer, candidate),
    );
    if (!isHidden) kept.push(candidate);
  }
  return kept;
}

function haveSameParameters(nearer: Candidate, other: Candidate): boolean {
  const [own, inherited] = [erasuresOf(nearer), erasuresOf(other)];
  if (!own || !inherited) return true;
  // Lombok writes no method where the class has one of that name and number of parameters.
  if (nearer.owner === other.owner) return !!other.source && other.source.offset === undefined;
  return own.length === inherited.length && own.every((name, index) => name !== undefined && name === inherited[index]);
}

/** The names of a method's parameter types, as its receiver sees them. */
export function erasuresOf({ signature, bindings }: Candidate): (string | undefined)[] | undefined {
  const open = signature.variables.map((variable) => [variable, OBJECT] as const);
  return signature.parameters?.map((type) => erasureOf(substitute(type, new Map([...bindings, ...open]))));
}

export function erasureOf(type: JavaType | undefined): string | undefined {
  if (type?.name !== "[]") return type?.name;
  const element = erasureOf(type.element);
  return element && `${element}[]`;
}

/** Whether it has a superclass that cannot be read, and so may have any method. An interface only brings defaults to a class. */
export function inheritsUnseen(file: JavaFile, type: JavaType): boolean {
  const pending = new Map([[type.name, type]]);
  for (const known of pending.values()) {
    if (known.isVariable) continue;
    if (!isKnownClass(file, known)) return true;
    const { kind, supertypes = [], hasSuperclass } = sourceClassOf(file, known) ?? {};
    for (const supertype of kind === "interface" ? supertypes : supertypes.slice(0, Number(hasSuperclass))) {
      if (!supertype) return true;
      if (!pending.has(supertype.name)) pending.set(supertype.name, supertype);
    }
  }
  return extendsItself(file, type);
}

function extendsItself(file: JavaFile, type: JavaType): boolean {
  const supertypes = sourceClassOf(file, type)?.supertypes.filter((supertype) => !!supertype) ?? [];
  return ancestorsOf(file, supertypes).some(({ name }) => name === type.name);
}
