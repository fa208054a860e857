/** Whether a pipeline gets the type that the fold was declared with. */

import { variableOf } from "#analysis/syntax";
import type { Node, ScriptFile } from "#script/syntax";
import { isNullable, typeOf } from "#script/types";
import { elementTypeIn } from "#script/write";
import type { Copy } from "./copies.ts";
import type { Fold } from "./fold.ts";

const RECORD = /^Record<string, (.+)>$|^\{ ?\[\w+: string\]: (.+?);? ?\}$/;

/** `filter` has no type argument to widen its elements with, so the source must be declared with the fold's. */
export function keepsElementType(file: ScriptFile, { source, type }: Fold, element: Node): boolean {
  const held = file.isTypeScript && type ? elementTypeIn(type) : undefined;
  if (held === undefined) return true;
  const own = typeOf(file, element);
  if (own.kind === held) return isExactly(own, held);
  const declarator = variableOf(file, source)?.declarator;
  const name = declarator?.type === "VariableDeclarator" ? declarator.id : declarator;
  const written = name?.type === "Identifier" ? name.typeAnnotation?.typeAnnotation : undefined;
  return !!written && elementTypeIn(file.textOf(written)) === held;
}

/** `<T>` where the result would otherwise get another type than the fold had; none where no argument gives that. */
export function typeArgumentOf(
  file: ScriptFile,
  { type }: Fold,
  { kind }: Copy,
  method: string,
  value: Node | undefined,
): string | undefined {
  if (!file.isTypeScript) return "";
  if (!type) return kind === "array" && !file.hasImplicitAny ? "" : undefined;
  const held = kind === "array" ? elementTypeIn(type) : RECORD.exec(type)?.slice(1).find(Boolean);
  if (held === undefined) return undefined;
  const own = value && typeOf(file, value);
  const given = own?.kind === "array" && method === "flatMap" ? own.element() : own;
  const isInferred = !!given && isExactly(given, held);
  return isInferred || method === "filter" ? "" : `<${held}>`;
}

function isExactly(type: ReturnType<typeof typeOf>, name: string): boolean {
  return type.kind === name && !isNullable(type) && (!type.isUnion || name === "boolean");
}
