import type { SampleTest } from "#analysis/loops";
import { ELEMENT } from "#analysis/syntax";
import { elementNamesFor } from "#analysis/vocabulary";
import { importType, isIntegral, isPrimitive, type JavaFile, type JavaNode, type JavaType } from "#java/syntax";
import { elementTypeOf, isEnum, isSubtype, typeOf } from "#java/types";
import { chain, codeOf, freshName, lambdaOf } from "#java/write";
import { binary, call, primary, type SearchCall, write } from "#rewrite";

/** `distinct()` uses `equals`, which is not `==` on references, nor on floating-point numbers. */
export function meansEquals(file: JavaFile, { by, key, sampled }: Omit<SampleTest<JavaNode>, "sample">): boolean {
  if (by !== "operator") return by !== "equalsIgnoreCase";
  return [key, sampled].map((side) => typeOf(file, side)).some((type) => isEnum(file, type) || isExactPrimitive(type));
}

/** Any primitive but `float` and `double`. */
export function isExactPrimitive(type: JavaType | undefined): boolean {
  return isPrimitive(type) && (isIntegral(type) || type?.name === "boolean");
}

/** `xs.stream().map(key).distinct().limit(2).count() <= 1`, or its opposite. */
export function distinctCall(
  file: JavaFile,
  at: JavaNode,
  list: JavaNode,
  shape: string,
  allEqual: boolean,
  ownName?: string,
): SearchCall | undefined {
  const type = typeOf(file, list);
  const element = elementTypeOf(file, type);
  const isArray = type?.name === "[]";
  const hasStream = isArray
    ? !isPrimitive(element) || (shape === ELEMENT && /^(?:int|long)$/.test(element?.name ?? ""))
    : !type || isSubtype(file, type, "java.util.Collection");
  if (!hasStream) return undefined;
  const arrays = isArray ? importType(file, "java.util.Arrays") : undefined;
  const name = ownName ?? freshName(file, at, ...elementNamesFor(list.text));
  const map =
    shape === ELEMENT
      ? []
      : [write`map(${lambdaOf(file, at, name, primary(shape.replaceAll(ELEMENT, name)), element)})`];
  const receiver = arrays ? call(primary(arrays.name), "stream", codeOf(file, list)) : codeOf(file, list);
  const count = chain(receiver, [...(arrays ? [] : ["stream()"]), ...map, "distinct()", "limit(2)", "count()"]);
  return {
    method: "distinct",
    code: binary(count, allEqual ? "<=" : ">", primary("1")),
    imports: arrays?.edits ?? [],
    caveats: [],
  };
}
