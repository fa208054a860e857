import type { JavaNode } from "./node.ts";

export interface JavaType {
  /**
   * `int`, `java.util.Map.Entry`, or `[]` for any array. A class that cannot be found keeps its name as written.
   */
  readonly name: string;
  /** Empty for a raw type. An argument that is not known is `undefined`. */
  readonly args: readonly (JavaType | undefined)[];
  /** What an array holds. */
  readonly element?: JavaType | undefined;
  /** Set on a type argument, which is then the bound: `?` is `? extends Object`. */
  readonly wildcard?: "extends" | "super" | undefined;
  readonly isVariable?: boolean;
  /** The class or type parameter, where the file declares it. */
  readonly declaration?: JavaNode | undefined;
}

/** What each type variable stands for. One that is present and `undefined` is not known. */
export type Bindings = Map<string, JavaType | undefined>;

const BOXES = new Map([
  ["boolean", "java.lang.Boolean"],
  ["byte", "java.lang.Byte"],
  ["char", "java.lang.Character"],
  ["short", "java.lang.Short"],
  ["int", "java.lang.Integer"],
  ["long", "java.lang.Long"],
  ["float", "java.lang.Float"],
  ["double", "java.lang.Double"],
]);

const PRIMITIVES = new Map(Array.from(BOXES, ([primitive, box]) => [box, primitive]));

const WIDENING = ["byte", "short", "int", "long", "float", "double"];

export const OBJECT = named("java.lang.Object");
export const STRING = named("java.lang.String");

export function named(name: string, ...args: readonly (JavaType | undefined)[]): JavaType {
  return { name, args };
}

export function arrayOf(element: JavaType | undefined): JavaType {
  return { name: "[]", args: [], element };
}

export function isPrimitive(type: JavaType | undefined): boolean {
  return !!type && BOXES.has(type.name);
}

/** A whole number or `char`, boxed or not. */
export function isIntegral(type: JavaType | undefined): boolean {
  return /^(?:byte|short|char|int|long)$/.test(unboxed(type)?.name ?? "");
}

export function boxed<T extends JavaType | undefined>(type: T): T | JavaType {
  const box = type && BOXES.get(type.name);
  return box ? named(box) : type;
}

export function unboxed<T extends JavaType | undefined>(type: T): T | JavaType {
  const primitive = type && PRIMITIVES.get(type.name);
  return primitive ? named(primitive) : type;
}

export function widensTo(from: JavaType, to: JavaType): boolean {
  const rank = WIDENING.indexOf(from.name === "char" ? "short" : from.name);
  return from.name === to.name || (rank >= 0 && rank < WIDENING.indexOf(to.name));
}

/** The type in which Java does arithmetic on these operands. */
export function promoted(...operands: readonly (JavaType | undefined)[]): JavaType | undefined {
  const candidates = ["int", "long", "float", "double"].map((name) => named(name));
  return candidates.find((wide) => operands.every((operand) => operand && widensTo(unboxed(operand), wide)));
}

/** Whether both are known in full, and equal. */
export function sameType(a: JavaType | undefined, b: JavaType | undefined): boolean {
  if (!a || !b || a.name !== b.name || a.wildcard !== b.wildcard || a.args.length !== b.args.length) return false;
  return a.name === "[]" ? sameType(a.element, b.element) : a.args.every((arg, index) => sameType(arg, b.args[index]));
}

/** The type of a value that is read through a type argument. */
export function upperBoundOf(type: JavaType | undefined): JavaType | undefined {
  if (!type?.wildcard) return type;
  return type.wildcard === "super" ? OBJECT : { ...type, wildcard: undefined };
}

export function substitute(type: JavaType | undefined, bindings: Bindings): JavaType | undefined {
  if (!type) return undefined;
  if (type.name === "[]") return { ...type, element: upperBoundOf(substitute(type.element, bindings)) };
  if (!type.isVariable) return { ...type, args: type.args.map((arg) => substitute(arg, bindings)) };
  if (!bindings.has(type.name)) return type;
  const bound = bindings.get(type.name);
  return bound && type.wildcard ? { ...bound, wildcard: type.wildcard } : bound;
}

export interface Signature {
  /** `undefined` where any arguments do. The last parameter of a varargs method is an array. */
  readonly parameters: readonly (JavaType | undefined)[] | undefined;
  readonly isVarargs: boolean;
  readonly result: JavaType | undefined;
  /** The type variables that each call decides anew. */
  readonly variables: readonly string[];
}
