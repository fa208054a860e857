/**
 * The library classes that rules reason about: package, then class header, then methods.
 *
 * A method reads `name(Parameters):Result`. Names joined by `|` share a signature, a capital letter is a type variable,
 * and `(*)` takes any arguments. None throws a checked exception, and each is pure unless a mark precedes it:
 *
 *   !  changes its receiver          ^  changes its first argument
 *   ~  has some other effect         @  is the method of a functional interface
 *   +  is static
 */
export type Signatures = Record<string, Classes>;

export type Classes = Record<string, string>;

export const PRIMITIVE_STREAMS = [
  ["Int", "int", "Integer"],
  ["Long", "long", "Long"],
  ["Double", "double", "Double"],
] as const;

export function forEachPrimitive(declare: (prefix: string, primitive: string, box: string) => Classes): Classes {
  return Object.fromEntries(PRIMITIVE_STREAMS.flatMap(([P, p, box]) => Object.entries(declare(P, p, box))));
}

export function subclasses(names: string, header: string, methods = ""): Classes {
  return Object.fromEntries(names.split(" ").map((name) => [name + header, methods]));
}
