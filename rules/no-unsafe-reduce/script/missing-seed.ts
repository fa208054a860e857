import { onlyThrows } from "#analysis/flow";
import { formsOf, isSearchedBefore } from "#analysis/lists";
import {
  type Call,
  type Callback,
  fromName,
  originOf,
  placeOf,
  userOf,
  usesOfValue,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { insertAt, linesAt, quote, type Rewrite, startsLine, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { emptinessAt } from "#script/idioms";
import { arrayMethods } from "#script/library";
import { type Node, type ScriptFile, unwrap } from "#script/syntax";
import { typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import { comesFromOutside, isShownEmptiable } from "./empty-lists.ts";
import { neutralSeedOf } from "./neutral-seed.ts";

export function missingSeed(
  file: ScriptFile,
  call: Call<Node>,
  list: Node,
  argument: Node,
  reducer: Callback<Node> | undefined,
): Finding<MessageId> | undefined {
  if ((reducer && onlyThrows(file, reducer)) || isImportedTable(file, list)) return undefined;
  if (emptinessAt(file, list, call.node) !== "unchecked" || isCutFromChecked(file, list, call.node)) return undefined;
  const mayBeNoArray = typeOf(file, list).kind === "unknown" && (!reducer || isOfLibrary(file, list));
  if (mayBeNoArray || isCaught(file, call.node)) return undefined;
  const seed = reducer && neutralSeedOf(file, reducer, list);
  if (seed === undefined && isOpaqueResult(file, list)) return undefined;
  const rewrite = seed !== undefined && !isAveraged(file, call.node) && seeding(file, call, argument, seed);
  const data = { method: call.name, list: quote(file.textOf(list)) };
  const isPedantic = !isShownEmptiable(file, list) && !(rewrite && comesFromOutside(file, list));
  return { at: fromName(call), messageId: "noSeed", data, rewrites: [rewrite], isPedantic, skipsTests: true };
}

export function seeding(file: ScriptFile, call: Call<Node>, argument: Node, seed: string): Rewrite {
  const gap = startsLine(file.text, argument.range[0]) ? linesAt(file.text, argument.range[0], ["", ""]) : " ";
  return {
    label: `Start from \`${seed}\`.`,
    edits: [insertAt(endOfArgument(file, argument, call.node), `,${gap}${seed}`)],
    caveats: [suggestOnly(`An empty list then gives \`${seed}\`.`)],
  };
}

/** A seed would turn the error into `0 / 0`. */
function isAveraged(file: ScriptFile, sum: Node): boolean {
  return usesOfValue(file, sum).some((use) => {
    const user = userOf(file, use);
    return (
      user?.type === "BinaryExpression" && user.operator === "/" && /\.(?:length|size)\b/.test(file.textOf(user.right))
    );
  });
}

/** After the parentheses around the argument, and before a trailing comma. */
function endOfArgument({ sourceCode }: ScriptFile, argument: Node, call: Node): number {
  const closing = sourceCode.getTokensAfter(argument, { count: 8 }).filter(({ range }) => range[1] < call.range[1]);
  return closing.findLast(({ value }) => value === ")")?.range[1] ?? argument.range[1];
}

/** `xs.length > 1` and then `xs.slice(1)`, or `xs.some(p)` and then `xs.filter(p)`. */
function isCutFromChecked(file: ScriptFile, list: Node, at: Node): boolean {
  let call = file.callOf(originOf(file, list));
  while (call?.name === "map" && call.receiver) call = file.callOf(originOf(file, call.receiver));
  if (!call?.receiver) return false;
  if (call.name === "filter") return isSearchedBefore(file, call.receiver, call.args, at);
  return call.name === "slice" && emptinessAt(file, call.receiver, at) !== "unchecked";
}

/** Whether another file's function can give an empty list is not known. Only a seed that costs nothing is asked for. */
function isOpaqueResult(file: ScriptFile, list: Node): boolean {
  const call = file.callOf(originOf(file, list));
  return !!call && !arrayMethods.is(call, "stage", "view") && call.name !== "from" && call.name !== "toArray";
}

/** `SIZES`, from another file, is written out there with its elements. */
function isImportedTable(file: ScriptFile, list: Node): boolean {
  return [...formsOf(file, list)].some((form) => {
    const table = variableOf(file, form);
    return !!table?.declarator.type.startsWith("Import") && /^[A-Z][A-Z\d_]+$/.test(table.name);
  });
}

/** A `try` that holds nothing else is there for the empty list. */
function isCaught(file: ScriptFile, node: Node): boolean {
  const place = placeOf(file, node);
  const owner = place && place.index === place.siblings.length - 1 ? place.block.parent : undefined;
  return owner?.type === "TryStatement" && owner.block === place?.block && !!owner.handler;
}

/** Observables, and the chains of lodash and Immutable, have a `reduce()` that does not throw. */
function isOfLibrary(file: ScriptFile, list: Node): boolean {
  let start = originOf(file, list);
  for (let call = file.callOf(start); call?.receiver; call = file.callOf(start)) start = unwrap(call.receiver);
  const name = file.callOf(start)?.name ?? variableOf(file, start)?.name ?? file.textOf(start);
  return says(name, "starts-library-chain");
}
