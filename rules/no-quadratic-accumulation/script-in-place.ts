/** Adding to an accumulator itself, in the place of a copy. */

import { subtreeOf } from "../../src/analysis/tree.ts";
import { type Caveats, suggestOnly } from "../../src/analysis/verdict.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import { isFunction, type Node, unwrap } from "../../src/script/node.ts";
import { isPrimitive } from "../../src/script/types/model.ts";
import { typeOf } from "../../src/script/types/type-of.ts";
import type { Copy } from "./script-copies.ts";

export interface InPlace {
  /** An expression. */
  readonly text: string;
  readonly caveats: Caveats;
}

const LONG_SPREAD = suggestOnly("Spreading more than about 100,000 values into one call overflows the stack.");
const PROTO_KEY = suggestOnly("A key named `__proto__` then sets the prototype.");

/** What a message recommends where no pipeline fits. */
export function betterThan({ kind, before }: Copy): string {
  if (kind === "array") return before.length > 0 ? "`push()` and one `reverse()`" : "`push()`";
  return { object: "`Object.assign()` or an assignment", set: "`add()`", map: "`set()`" }[kind];
}

/** `type` is the accumulator's, where the code writes it. */
export function inPlaceOf(file: ScriptFile, copy: Copy, type: string | undefined): InPlace | undefined {
  const { kind, read, before, after } = copy;
  const name = file.textOf(read);
  const isWritable = !file.isTypeScript || (!!type && !/readonly/i.test(type));
  // A function among the values may keep the accumulator as it is now.
  const capturesIt = after.some((part) =>
    [...subtreeOf(file, part)].some((node) => isFunction(node) && file.textOf(node).split(/\W+/).includes(name)),
  );
  if (before.length > 0 || !isWritable || capturesIt || /[\r\n]/.test(file.textOf(copy.node))) return undefined;

  const [only] = after.length === 1 ? after : [];
  if (kind === "array") return pushOf(file, name, copy);
  if (kind === "set" && only && only.type !== "SpreadElement")
    return { text: `${name}.add(${file.textOf(only)})`, caveats: [] };
  if (kind !== "object" || !only) return undefined;
  if (only.type !== "Property") {
    const source = only.type === "SpreadElement" ? only.argument : only;
    return { text: `Object.assign(${name}, ${file.textOf(source)})`, caveats: [PROTO_KEY] };
  }
  const isIndexable = !file.isTypeScript || /^(?:Record<string,|\{ ?\[\w+: string\])/.test(type ?? "");
  if (only.kind !== "init" || only.method || !isIndexable) return undefined;
  return { text: `${name}[${file.textOf(only.key)}] = ${file.textOf(only.value)}`, caveats: [PROTO_KEY] };
}

function pushOf(file: ScriptFile, name: string, copy: Copy): InPlace | undefined {
  const values = addedValuesOf(file, copy, copy.after);
  if (!values) return undefined;
  const list = values.map(({ value, isSpread }) => (isSpread ? "..." : "") + file.textOf(value)).join(", ");
  const unproven = values.find(
    ({ value, isSpread }) => isSpread && copy.by === "call" && typeOf(file, value).kind !== "array",
  );
  return {
    text: `${name}.push(${list})`,
    caveats: [
      unproven && suggestOnly("This assumes that what is added is an array."),
      values.some(({ isSpread }) => isSpread) && LONG_SPREAD,
    ],
  };
}

export interface AddedValue {
  readonly value: Node;
  readonly isSpread: boolean;
}

/** The parts of an array's copy as the elements of a literal. `concat` spreads an array, and nothing else. */
export function addedValuesOf(file: ScriptFile, { by }: Copy, parts: readonly Node[]): AddedValue[] | undefined {
  const elementOf = (part: Node): AddedValue =>
    part.type === "SpreadElement" ? { value: part.argument, isSpread: true } : { value: part, isSpread: false };
  if (by === "spread") return parts.map(elementOf);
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
      values.push({ value: part, isSpread: !isSingle });
    }
  }
  return values;
}
