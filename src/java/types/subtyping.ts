import { jdkClassOf } from "#java/library";
import {
  type Bindings,
  isPrimitive,
  type JavaFile,
  type JavaType,
  named,
  OBJECT,
  sourceClassOf,
  substitute,
  upperBoundOf,
  writtenTypeOf,
} from "#java/syntax";

const JDK_ENUM =
  /^java\.(?:time\.(?:DayOfWeek|Month|temporal\.ChronoUnit)|util\.concurrent\.TimeUnit|math\.RoundingMode)$/;

/** What the type's class variables stand for in it. For `?` that is the variable's own bound, which is not recorded. */
export function bindingsOf(file: JavaFile, type: JavaType): Bindings {
  const declared = sourceClassOf(file, type);
  const variables = (declared ?? jdkClassOf(type.name))?.variables ?? [];
  return new Map(
    variables.map((variable, index) => {
      const arg = type.args[index];
      const isCapped =
        declared?.boundedVariables.includes(variable) && arg?.wildcard && upperBoundOf(arg)?.name === OBJECT.name;
      return [variable, isCapped ? undefined : arg];
    }),
  );
}

/** A generic class of the project, without its type arguments. */
export function isRawClass(file: JavaFile, type: JavaType): boolean {
  return type.args.length === 0 && !!sourceClassOf(file, type)?.variables.length;
}

/** The members and supertypes of a raw type have no type arguments, even where they spell them. */
export function erased(type: JavaType | undefined): JavaType | undefined {
  return type && { ...type, args: [], element: erased(type.element) };
}

/** The type and all that it is known to extend, nearest first and with their type arguments. */
export function supertypesOf(file: JavaFile, type: JavaType): JavaType[] {
  const found = new Map([[type.name, type]]);
  for (const known of found.values()) {
    for (const supertype of directSupertypesOf(file, known)) {
      if (!found.has(supertype.name)) found.set(supertype.name, supertype);
    }
  }
  if (!isPrimitive(type) && !found.has(OBJECT.name)) found.set(OBJECT.name, OBJECT);
  return [...found.values()];
}

function directSupertypesOf(file: JavaFile, type: JavaType): JavaType[] {
  const { declaration } = type;
  if (type.isVariable) {
    return declaration?.childOfType("type_bound")?.children.flatMap((bound) => writtenTypeOf(file, bound) ?? []) ?? [];
  }
  const supertypes = (sourceClassOf(file, type) ?? jdkClassOf(type.name))?.supertypes ?? [];
  if (isRawClass(file, type)) return supertypes.flatMap((supertype) => erased(supertype) ?? []);
  const bindings = bindingsOf(file, type);
  const implicit = isEnum(file, type) ? [named("java.lang.Enum", type)] : [];
  return [...supertypes.flatMap((supertype) => substitute(supertype, bindings) ?? []), ...implicit];
}

/** The type seen as one of its supertypes: `ArrayList<String>` as `java.lang.Iterable` is `Iterable<String>`. */
export function asSupertype(file: JavaFile, type: JavaType | undefined, className: string): JavaType | undefined {
  if (!type || type.name === className) return type;
  return supertypesOf(file, type).find(({ name }) => name === className);
}

/** Whether the type is known to be the class, or to extend it. */
export function isSubtype(file: JavaFile, type: JavaType | undefined, className: string): boolean {
  return asSupertype(file, type, className) !== undefined;
}

export function isEnum(file: JavaFile, type: JavaType | undefined): boolean {
  return !!type && (sourceClassOf(file, type)?.kind === "enum" || JDK_ENUM.test(type.name));
}

/** What an array, `Iterable`, stream, iterator or optional of this type gives. */
export function elementTypeOf(file: JavaFile, type: JavaType | undefined): JavaType | undefined {
  if (!type || type.name === "[]") return type?.element;
  const primitive = /^java\.util\.(?:stream\.|Optional)(Int|Long|Double)(?:Stream)?$/.exec(type.name)?.[1];
  if (primitive) return named(primitive.toLowerCase());
  const container = supertypesOf(file, type).find(({ name }) =>
    /^java\.(?:lang\.Iterable|util\.(?:Iterator|Optional|stream\.Stream))$/.test(name),
  );
  return upperBoundOf(container?.args[0]);
}

/** Gives each open variable that occurs in the pattern the type that stands in its place. */
export function unify(
  file: JavaFile,
  pattern: JavaType | undefined,
  actual: JavaType | undefined,
  bind: (variable: string, type: JavaType) => void,
): void {
  if (!pattern || !actual) return;
  if (pattern.isVariable) bind(pattern.name, actual);
  else if (pattern.name === "[]") unify(file, pattern.element, actual.element, bind);
  else if (pattern.args.length > 0) {
    const seen = asSupertype(file, actual, pattern.name);
    const shape = seen ? pattern : asSupertype(file, pattern, actual.name);
    shape?.args.forEach((arg, index) => unify(file, arg, (seen ?? actual).args[index], bind));
  }
}
