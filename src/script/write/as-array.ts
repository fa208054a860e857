/** What a loop walks or a spread reads, as an array to call methods on. */

import type { Walk } from "#analysis/loops";
import { originOf, precedes } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import {
  call,
  type Caveat,
  type Code,
  doubting,
  madeOf,
  Precedence,
  type Printer,
  suggestOnly,
  within,
} from "#rewrite";
import { isUsedAsArray } from "#script/idioms";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import {
  isAny,
  isFreshArray,
  isNullable,
  mayBeArray,
  mayGiveUndefined,
  mayHaveHoles,
  mayHoldUndefined,
  typeOf,
  unlessArray,
} from "#script/types";
import { isOptionalForEach } from "./for-of.ts";

export interface ArrayCode {
  readonly code: Code;
  /** Whether it is a copy, so that the source has run to its end before the first callback. */
  readonly isCopy: boolean;
}

/** For a value that the code iterates. */
export function asArray(file: ScriptFile, printer: Printer<Node>, source: Node): ArrayCode | undefined {
  const text = file.textOf(source);
  if (/[\r\n]/.test(text) || text === "arguments" || mayHaveHoles(file, source) || isAny(file, source))
    return undefined;
  const { kind } = typeOf(file, source);
  const code = printer.code(source);
  const holdsIterable = (): boolean => says(file.textOf(originOf(file, source)), "iterable");
  if (
    kind === "array" ||
    (kind === "unknown" && mayBeArray(file, source) && !seemsNoArray(file, text) && !holdsIterable())
  ) {
    const isSkippable = source.type === "ChainExpression" && isOptionalChain(source);
    return isSkippable ? undefined : { code: doubting(code, unlessArray(file, source)), isCopy: false };
  }
  return file.mayIterate ? { code: copyOf(code), isCopy: true } : undefined;
}

/** Walking a missing list throws, while `flatMap` keeps it as an element. `outer` is the list that is mapped. */
export function unlessPresent(file: ScriptFile, list: Node, outer: Node): Caveat | false {
  const mayBeGap = originOf(file, list).type === "Identifier" && mayHoldUndefined(file, outer);
  const isPresent = isPlainList(file, list) && !mayGiveUndefined(file, list) && !mayBeGap;
  return !isPresent && suggestOnly("A missing list then becomes an element, where the old code threw.");
}

/** A literal, or a name, property or call whose own type says that it is there. An assertion says nothing. */
function isPlainList(file: ScriptFile, list: Node): boolean {
  if (list.type === "LogicalExpression") return list.operator !== "&&" && isPlainList(file, list.right);
  if (list.type === "ConditionalExpression")
    return isPlainList(file, list.consequent) && isPlainList(file, list.alternate);
  if (!/^(?:Identifier|(?:Array|Member|Call)Expression)$/.test(list.type) || isNullable(typeOf(file, list)))
    return false;
  const { initializer, writes = [] } = file.scopes.variableOf(list) ?? {};
  return writes.length === 0 && (!initializer || (precedes(initializer, list) && isPlainList(file, initializer)));
}

export function walkedArray(file: ScriptFile, printer: Printer<Node>, walk: Walk<Node>): ArrayCode | undefined {
  const { source, form, skipped, indexReads } = walk;

  const array = isOptionalForEach(walk.node) ? undefined : asArray(file, printer, source);
  // Maps, sets, trees and cursors have a `forEach` too.
  const isShown =
    typeOf(file, source).kind !== "unknown" ||
    isUsedAsArray(file, source) ||
    isFreshArray(file, originOf(file, source));
  if (form === "callback" && !isShown) return undefined;
  if (!array || form === "for-each") return array;
  if (!array.isCopy) {
    if (skipped === 0) return array;
    return indexReads.length === 0 ? { ...array, code: call(array.code, "slice", String(skipped)) } : undefined;
  }
  // Of the other things that have an index or a `forEach`, only these give what their iterator gives.
  const { kind } = typeOf(file, source);
  if (form !== "callback" || indexReads.length > 0) return undefined;
  if (kind === "map") return { ...array, code: copyOf(call(printer.code(source), "values")) };
  return kind === "set" ? array : undefined;
}

/** Whether a value of unknown type is named or used as something other than an array. */
export function seemsNoArray(file: ScriptFile, text: string): boolean {
  return says(text, "iterable") || [".size", ".has(", ".add("].some((use) => file.text.includes(text + use));
}

function copyOf(iterable: Code): Code {
  return madeOf([iterable], `[...${within(Precedence.assignment, iterable)}]`);
}
