import { type Code, madeOf, Precedence, textOf, within } from "#rewrite";
import { type Node, type ScriptFile, unwrap } from "#script/syntax";
import { isPrimitive, mayHaveHoles, typeOf } from "#script/types";
import { asArray, codeOf, printerOf } from "#script/write";
import type { Copy } from "./copies.ts";

export interface AddedValue {
  readonly value: Node;
  readonly isSpread: boolean;
}

/** The parts of an array's copy as the elements of a literal. `concat` spreads an array, and nothing else. */
export function addedValuesOf(file: ScriptFile, { by, read }: Copy, parts: readonly Node[]): AddedValue[] | undefined {
  const elementOf = (part: Node): AddedValue =>
    part.type === "SpreadElement" ? { value: part.argument, isSpread: true } : { value: part, isSpread: false };
  if (by === "spread") return parts.map(elementOf);
  // The compiler takes an array that is concatenated to a list of arrays for one element.
  if (file.isTypeScript && /^(?:array|mixed)$/.test(typeOf(file, read).element().kind)) return undefined;
  const values: AddedValue[] = [];
  for (const part of parts) {
    const type = typeOf(file, part);
    const mayBeAbsent = type.kind === "array" && (type.mayBeNull || type.mayBeUndefined);
    if (part.type === "SpreadElement" || type.kind === "mixed" || mayBeAbsent) return undefined;
    if (part.type === "ArrayExpression" && !part.elements.includes(null)) {
      values.push(...part.elements.flatMap((element) => (element ? [elementOf(element)] : [])));
    } else {
      const isSingle = isPrimitive(type) || unwrap(part).type === "ObjectExpression";
      if (!isSingle && type.kind !== "array" && type.kind !== "unknown") return undefined;
      // A spread takes a string or a set apart, and `concat` does not.
      if (!isSingle && asArray(file, printerOf(file), part)?.isCopy) return undefined;
      // `concat` keeps a hole, and a spread fills it.
      if (!isSingle && mayHaveHoles(file, part)) return undefined;
      // What is declared as one element may be an array when the code runs, but the compiler will not spread it.
      const { written } = typeOf(file, part, "syntax");
      const isElement = !!written && written !== "any" && written === typeOf(file, read, "syntax").element().written;
      if (file.isTypeScript && type.kind === "unknown" && isElement) return undefined;
      values.push({ value: part, isSpread: !isSingle });
    }
  }
  return values;
}

/** The values as they stand in an array literal or a list of arguments. */
export function listOf(file: ScriptFile, values: readonly AddedValue[]): Code {
  const codes = values.map(({ value, isSpread }) => {
    const code = codeOf(file, value);
    return madeOf([code], (isSpread ? "..." : "") + within(Precedence.assignment, code));
  });
  return madeOf(codes, codes.map(textOf).join(", "));
}
