import { jdkClassOf } from "#java/library";
import {
  type Bindings,
  declaredSupertypesOf,
  isPrimitive,
  type JavaFile,
  type JavaType,
  named,
  nameOfTypeParameter,
  OBJECT,
  substitute,
  typeParametersOf,
  upperBoundOf,
  writtenTypeOf,
} from "#java/syntax";

const JDK_ENUM =
  /^java\.(?:time\.(?:DayOfWeek|Month|temporal\.ChronoUnit)|util\.concurrent\.TimeUnit|math\.RoundingMode)$/;

/** What the type's class variables stand for in it. */
export function bindingsOf(type: JavaType): Bindings {
  const variables = type.declaration
    ? typeParametersOf(type.declaration).map(nameOfTypeParameter)
    : (jdkClassOf(type.name)?.variables ?? []);
  return new Map(variables.map((variable, index) => [variable, type.args[index]]));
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
  const body = declaration?.field("body");
  const supertypes = body ? declaredSupertypesOf(file, body) : (jdkClassOf(type.name)?.supertypes ?? []);
  const bindings = bindingsOf(type);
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

export function isEnum(_file: JavaFile, type: JavaType | undefined): boolean {
  return !!type && (type.declaration?.type === "enum_declaration" || JDK_ENUM.test(type.name));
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
