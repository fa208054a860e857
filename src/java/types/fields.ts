/** The field that a name means, where it is no variable of this file. */

import {
  type JavaFile,
  type JavaNode,
  type JavaType,
  named,
  sourceClassOf,
  type SourceField,
  STRING,
  substitute,
  typeNamedBy,
  unboxed,
  unwrap,
  upperBoundOf,
} from "#java/syntax";
import { bodiesAround, staticOwnerOf, typesOfBody } from "./invocations.ts";
import { bindingsOf, erased, isRawClass, supertypesOf } from "./subtyping.ts";
import { typeOf } from "./type-of.ts";

/** `other.name`, `Other.NAME`, or a name that is inherited or statically imported. Its type is as that place sees it. */
export function fieldNamedBy(file: JavaFile, wrapped: JavaNode): SourceField | undefined {
  const node = unwrap(wrapped);
  if (node.type === "field_access") {
    const object = node.field("object")!;
    const owner = typeNamedBy(file, object) ?? typeOf(file, object);
    return owner && fieldIn(file, owner, node.field("field")!.text);
  }
  if (node.type !== "identifier") return undefined;
  const name = node.text;
  const [inherited] = bodiesAround(node).flatMap((body) =>
    typesOfBody(file, body).flatMap((type) => fieldIn(file, type, name) ?? []),
  );
  const owner = inherited ? undefined : staticOwnerOf(file, name, (type) => !!fieldIn(file, type, name));
  return inherited ?? (owner && fieldIn(file, owner, name));
}

function fieldIn(file: JavaFile, type: JavaType, name: string): SourceField | undefined {
  for (const owner of supertypesOf(file, type)) {
    const field = sourceClassOf(file, owner)?.field(name);
    if (!field) continue;
    const declared = isRawClass(file, owner) && !field.modifiers.includes("static") ? erased(field.type) : field.type;
    return { ...field, type: upperBoundOf(substitute(declared, bindingsOf(file, owner))) };
  }
  return undefined;
}

export function typeOfField(file: JavaFile, node: JavaNode): JavaType | undefined {
  const [object, name = ""] = [node.field("object"), node.field("field")?.text];
  const owner = object && typeNamedBy(file, object);
  if (name === "this") return owner;
  if (object && !owner && typeOf(file, object)?.name === "[]") return name === "length" ? named("int") : undefined;
  return fieldNamedBy(file, node)?.type ?? (owner && typeOfJdkConstant(owner, name));
}

function typeOfJdkConstant(owner: JavaType, name: string): JavaType | undefined {
  if (!owner.name.startsWith("java.")) return undefined;
  if (/^(?:M(?:IN|AX)_VALUE|NaN|(?:POSITIVE|NEGATIVE)_INFINITY)$/.test(name) && unboxed(owner) !== owner)
    return unboxed(owner);
  if (/\.(?:Boolean|BigDecimal|BigInteger)$/.test(owner.name) && /^(?:TRUE|FALSE|ZERO|ONE|TEN)$/.test(name))
    return owner;
  if (owner.name === "java.lang.System" && (name === "out" || name === "err")) return named("java.io.PrintStream");
  return name === "CASE_INSENSITIVE_ORDER" ? named("java.util.Comparator", STRING) : undefined;
}
