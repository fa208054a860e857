/** The third function of `reduce`, `collect` and `Collector.of`, which joins two partial results. */

import { isNullish, onlyThrows, outcomesOf } from "#analysis/flow";
import { lyingIn, statementsOf, type Variable, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import type { JavaCallback } from "#java/types";
import { linesAt, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

export function faultyCombiner(file: JavaFile, call: JavaCall): Finding<MessageId> | undefined {
  const [start, step, argument] = call.args;
  const combiner = argument && file.callbackOf(argument);
  if (!start || !step || combiner?.parameters.length !== 2 || onlyThrows(file, combiner)) return undefined;
  if (call.name !== "reduce" && suppliesOneContainer(file, start)) return undefined;
  const outcomes = call.name === "collect" ? [] : outcomesOf(file, combiner);
  const givesNull = outcomes.length > 0 && outcomes.every((outcome) => isNullish(file, outcome));
  const dropped = droppedSidesOf(file, call, combiner, outcomes);
  if (!givesNull && (dropped.length === 0 || (call.name === "reduce" && picksOneSide(file, step)))) return undefined;
  const side = dropped.length > 1 ? "the second" : `\`${combiner.parameters[dropped[0] ?? 0]?.variable?.name ?? "_"}\``;
  return {
    at: argument!,
    messageId: givesNull ? "nullCombiner" : "oneSidedCombiner",
    data: { side },
    rewrites: [file.unwrap(argument!) === combiner.node && merging(file, call, combiner)],
  };
}

/** The places of the parameters that the combiner never reads, or merges into only to throw them away. */
function droppedSidesOf(
  file: JavaFile,
  call: JavaCall,
  combiner: JavaCallback,
  outcomes: readonly JavaNode[],
): number[] {
  const sides = combiner.parameters.map(({ variable }) => variable);
  const unread = sides.flatMap((side, i) => (side?.reads.length ? [] : [i]));
  if (unread.length > 0) return unread;
  const returned = outcomes.length === 1 ? variableOf(file, outcomes[0]) : undefined;
  // `collect` goes on with the first, whatever its combiner does.
  const kept = call.name === "collect" ? sides[0] : returned;
  const [first, ...rest] = statementsOf(file, combiner.body).map((node) => ({ node, view: file.statementOf(node) }));
  const merge = first && file.callOf(first.view.kind === "expression" ? first.view.expression : first.node);
  const isAllItDoes = rest.every(({ view }) => view.kind === "return") && says(merge?.name, "merges");
  const target = sides.indexOf(variableOf(file, merge?.receiver));
  const keepsOtherSide = !!kept && sides.includes(kept) && sides[target] !== kept;
  return isAllItDoes && target >= 0 && keepsOtherSide ? [target] : [];
}

/** `() -> shared`: every part writes to the same container, so there is nothing to merge. */
function suppliesOneContainer(file: JavaFile, supplier: JavaNode): boolean {
  return !!variableOf(file, file.callbackOf(supplier)?.result);
}

/** A fold that keeps the first or the last value does the same with partial results. */
function picksOneSide(file: JavaFile, step: JavaNode): boolean {
  return !!file.callbackOf(step)?.parameters.some(({ variable }) => !variable?.reads.length);
}

const MERGERS: readonly (readonly [container: RegExp, method: string])[] = [
  [/^(?:\(\) -> new )?(?:Array|Linked|Hash|LinkedHash|Tree)(?:List|Set)(?:<.*>)?(?:::new|\(\))$/, "addAll"],
  [/^(?:\(\) -> new )?StringBuilder(?:::new|\(\))$/, "append"],
];

function merging(file: JavaFile, call: JavaCall, combiner: JavaCallback): Rewrite | undefined {
  const body = mergingBodyOf(file, call, combiner);
  if (!body) return undefined;
  return {
    label: "Merge both sides.",
    edits: [replace(combiner.body, body)],
    caveats: [suggestOnly("A parallel stream then keeps every part.")],
  };
}

function mergingBodyOf(
  file: JavaFile,
  { name, args: [start, step] }: JavaCall,
  combiner: JavaCallback,
): string | undefined {
  const [left, right] = combiner.parameters.map(({ variable }) => variable?.name);
  if (!left || !right || !start || !step) return undefined;
  if (name === "reduce") return addsToAccumulator(file, step) ? `${left} + ${right}` : undefined;
  const method = MERGERS.find(([container]) => container.test(start.text))?.[1];
  if (!method) return undefined;
  const merge = `${left}.${method}(${right})`;
  if (name === "collect") return merge;
  return linesAt(file.text, combiner.node.range[0], ["{", `\t${merge};`, `\treturn ${left};`, "}"]);
}

function addsToAccumulator(file: JavaFile, step: JavaNode): boolean {
  const { result, parameters = [] } = file.callbackOf(step) ?? {};
  const accumulator: Variable<JavaNode> | undefined = parameters[0]?.variable;
  const sum = result && file.expressionOf(result);
  if (!accumulator || sum?.kind !== "binary" || sum.operator !== "+") return false;
  return variableOf(file, sum.left) === accumulator && lyingIn(accumulator.reads, sum.right).length === 0;
}
