/**
 * The classes of one package: a header such as `List<E>:Collection<E>`, then a line for each method.
 *
 *     +of(T...):List<T>    of-arguments unmodifiable since:9
 *
 * A `+` marks a static method, names joined by `|` share a line, a capital letter is a type variable, and `(*)` takes
 * any arguments. Overloads stand with the most specific first. None throws a checked exception. The traits follow, and
 * the release that added the method, if that is later than 8.
 */
export type Classes = Record<string, string>;

const PRIMITIVE_STREAMS = [
  ["Int", "int", "Integer"],
  ["Long", "long", "Long"],
  ["Double", "double", "Double"],
] as const;

type ForPrimitive<Result> = (prefix: string, primitive: string, box: string) => Result;

export function classesForPrimitives(declare: ForPrimitive<Classes>): Classes {
  return Object.fromEntries(PRIMITIVE_STREAMS.flatMap(([P, p, box]) => Object.entries(declare(P, p, box))));
}

export function linesForPrimitives(declare: ForPrimitive<string>): string {
  return PRIMITIVE_STREAMS.map(([P, p, box]) => declare(P, p, box)).join("\n");
}

export function subclasses(names: string, header: string, methods = ""): Classes {
  return Object.fromEntries(names.split(" ").map((name) => [name + header, methods]));
}
