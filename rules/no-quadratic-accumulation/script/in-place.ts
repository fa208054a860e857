/** Adding to an accumulator itself, in the place of a copy. */

import { subtreeOf } from "#analysis/syntax";
import { singularOf } from "#analysis/vocabulary";
import { call, type Code, doubting, type Edit, primary, type Rewrite, spansLines, suggestOnly, write } from "#rewrite";
import { isFunction, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { isFreshArray, typeOf } from "#script/types";
import { caveatsOfSwap, codeOf } from "#script/write";
import { addedValuesOf, listOf } from "./added-values.ts";
import { type Copy, isEmptyLiteral } from "./copies.ts";
import { isMisfit } from "./element-types.ts";

const WRITABLE_TYPE = /^(?!readonly\b).*\[\]$|^(?:Array|Set)\b/s;

const LONG_SPREAD = suggestOnly("Spreading more than about 100,000 values into one call overflows the stack.");
const PROTO_KEY = suggestOnly("A key named `__proto__` then sets the prototype.");

/** What the accumulator starts as, and its type where the code writes one. */
export interface Start {
  readonly value: Node;
  readonly type: string | undefined;
}

export function inPlaceOf(file: ScriptFile, copy: Copy, start: Start): Code | undefined {
  const { kind, read, before, after } = copy;
  const name = file.textOf(read);
  // A function among the values may keep the accumulator as it is now.
  const capturesIt = after.some((part) =>
    [...subtreeOf(file, part)].some((node) => isFunction(node) && file.textOf(node).split(/\W+/).includes(name)),
  );
  const hasLongPart = after.some(({ range }) => spansLines(file.text, ...range));
  if (before.length > 0 || capturesIt || hasLongPart || !isWritable(file, copy, start)) return undefined;

  const [only] = after.length === 1 ? after : [];
  const pushed = kind === "array" && pushOf(file, name, copy);
  if (pushed) return doubting(pushed, ...caveatsOfSwap(file, start.value, "concat", "push"));
  if (kind === "set" && only && only.type !== "SpreadElement") return call(primary(name), "add", codeOf(file, only));
  if (kind !== "object" || !only) return undefined;
  if (only.type !== "Property") {
    if (file.scopes.lookUp("Object", read) || !file.mayCall("Object.assign")) return undefined;
    const source = only.type === "SpreadElement" ? only.argument : only;
    return doubting(call(primary("Object"), "assign", name, codeOf(file, source)), PROTO_KEY);
  }
  const isIndexable = !file.isTypeScript || /^(?:Record<string,|\{ ?\[\w+: string\])/.test(start.type ?? "");
  if (only.kind !== "init" || only.method || !isIndexable || isMisfit(file, only, start.type)) return undefined;
  return doubting(write`${name}[${codeOf(file, only.key)}] = ${codeOf(file, only.value)}`, PROTO_KEY);
}

export function inPlaceRewrite(name: string, edits: Edit[], isOwn: boolean): Rewrite {
  return {
    label: `Add to \`${name}\` in place.`,
    edits,
    caveats: [!isOwn && suggestOnly(`This assumes that nothing else holds \`${name}\`.`)],
  };
}

/** An alias may stand for a read-only type, and a spread also reads what has no `push`. */
function isWritable(file: ScriptFile, { kind }: Copy, { value, type }: Start): boolean {
  const startKind = typeOf(file, value).kind;
  if (kind !== "object" && startKind !== kind && startKind !== "unknown") return false;
  if (!file.isTypeScript) return true;
  if (type === undefined) return kind === "array" && isFreshArray(file, value) && !isEmptyLiteral(value, kind);
  return kind === "object" ? !/readonly/i.test(type) : WRITABLE_TYPE.test(type) && !isUnionOfCollections(type);
}

/** `number[] | string[]` takes only what fits both. */
function isUnionOfCollections(type: string): boolean {
  const outer = type.replace(/=>|\([^()]*\)|<[^<>=]*>|\{[^{}]*\}|\[[^[\]]*\]/g, "");
  if (outer !== type) return isUnionOfCollections(outer);
  return type.split("|").filter((part) => !/^\s*(?:null|undefined)\s*$/.test(part)).length > 1;
}

/** Whether the value is a new collection of the copy's own kind. */
export function isFreshAs(file: ScriptFile, { kind }: Copy, value: Node): boolean {
  const made = unwrap(value);
  if (kind === "array") return isFreshArray(file, made);
  if (kind === "object") return made.type === "ObjectExpression";
  return made.type === "NewExpression" && typeOf(file, made, "syntax").kind === kind;
}

/** `all.length`, `all[i]`, `all.includes(x)`: a use that neither keeps the accumulator nor walks it. */
export function isQuery(file: ScriptFile, { range: [, end] }: Node): boolean {
  return /^\.(?:length|size|includes|indexOf|has|at|some|every|find)\b|^\[/.test(file.text.slice(end, end + 10));
}

function pushOf(file: ScriptFile, name: string, copy: Copy): Code | undefined {
  const values = addedValuesOf(file, copy, copy.after);
  if (!values) return undefined;
  const unproven = values.find(
    ({ value, isSpread }) => isSpread && copy.by === "call" && typeOf(file, value).kind !== "array",
  );
  // `concat` also takes a single value, which is what a singular name holds.
  if (unproven && !singularOf(/(\w*)(?:\(.*\))?$/s.exec(file.textOf(unproven.value))?.[1] ?? "")) return undefined;
  return doubting(
    write`${name}.push(${listOf(file, values)})`,
    unproven && suggestOnly("This assumes that what is added is an array."),
    values.some(({ isSpread }) => isSpread) && LONG_SPREAD,
  );
}
