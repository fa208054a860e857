/** Whether a pipeline gets the type that the fold was declared with. */

import type { Node, ScriptFile } from "#script/syntax";
import { hasElementType, hasType, narrowingOf, typeOf } from "#script/types";
import { elementTypeIn } from "#script/write";
import type { Copy } from "./copies.ts";
import type { Fold } from "./fold.ts";

const RECORD = /^Record<string, (.+)>$|^\{ ?\[\w+: string\]: (.+?);? ?\}$/;

/** `filter` has no type argument to widen its elements with, so the source must be declared with the fold's. */
export function keepsElementType(file: ScriptFile, { source, type }: Fold, element: Node): boolean {
  const held = file.isTypeScript && type ? elementTypeIn(type) : undefined;
  return held === undefined ? !narrowingOf(file, element) : hasElementType(file, source, held);
}

/** The type that `flat()` gives is a conditional one, which a type parameter leaves unresolved. */
export function keepsTypeWhenFlat(file: ScriptFile, { type }: Fold, element: Node | undefined): boolean {
  if (!file.isTypeScript || !type || !element) return true;
  const { kind, isSpecialArray, written } = typeOf(file, element);
  return written === "any" || (kind === "array" && !isSpecialArray);
}

/** `<T>` where the result would otherwise get another type than the fold had; none where no argument gives that. */
export function typeArgumentOf(
  file: ScriptFile,
  { type, isTypedByPlace, source, call }: Fold,
  { kind, before }: Copy,
  method: string,
  value: Node | undefined,
): string | undefined {
  if (!file.isTypeScript) return "";
  if (!type) return kind === "array" && !file.hasImplicitAny ? "" : undefined;
  const held = kind === "array" ? elementTypeIn(type) : RECORD.exec(type)?.slice(1).find(Boolean);
  if (held === undefined) return undefined;
  // `keyof` gives `string` for a `Record`, and `string | number` for what `Object.fromEntries` returns.
  if (type.startsWith("Record") && kind === "object" && /\bkeyof\b/.test(file.text) && !isTypedByPlace)
    return undefined;
  // Over an `any[]`, a fold without a type argument gives `any`, and later code may count on that.
  const isOfAny = typeOf(file, source).element().written === "any" && !Reflect.get(call.node, "typeArguments");
  if (isOfAny && !isTypedByPlace && file.variableInitializedBy(call.node)) return undefined;
  const isInferred =
    (isTypedByPlace && method === "map" && before.length === 0) ||
    (!!value && (hasType(file, value, held) || (method === "flatMap" && hasElementType(file, value, held))));
  return isInferred || method === "filter" ? "" : `<${held}>`;
}

/** The compiler lets a wrong value pass under a numeric key beside a spread, and nowhere else. */
export function isMisfit(file: ScriptFile, entry: Node, record: string | undefined): boolean {
  const wanted = /^(?:Record<string,|\{ ?\[\w+: string\]:) ?(string|number|boolean)[ ;]*[>}]$/.exec(record ?? "")?.[1];
  if (!wanted || entry.type !== "Property" || !entry.computed || typeOf(file, entry.key).kind !== "number")
    return false;
  return ![wanted, "unknown", "never"].includes(typeOf(file, entry.value).kind);
}
