/** A script's reducer that gives something else in the place of its accumulator. */

import { factsAt, outcomesOf } from "#analysis/flow";
import { type Call, type Callback, contains, isConstant, lyingIn, type Variable, variableOf } from "#analysis/syntax";
import { linesAt, replace } from "#rewrite";
import type { Finding } from "#rule";
import { isTested, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { styleOf } from "#script/write";
import type { MessageId } from "../messages.ts";
import { returningAccumulator } from "./returning-accumulator.ts";

/** `(list, x) => list.push(x)` gives a length, and `(map, x) => (map[x.id] = x)` the element. */
export function wrongValue(
  file: ScriptFile,
  call: Call<Node>,
  reducer: Callback<Node>,
  result: Node,
): Finding<MessageId> | undefined {
  const accumulator = reducer.parameters[0]?.variable;
  const seed = call.args[1] && unwrap(call.args[1]);
  const value = accumulator && seed && describeWrongValue(file, unwrap(result), accumulator, seed);
  if (!value) return undefined;
  const { semicolon } = styleOf(file);
  const lines = ["{", `\t${file.textOf(result)}${semicolon}`, `\treturn ${accumulator.name}${semicolon}`, "}"];
  const arrow = file.sourceCode.getTokenBefore(reducer.body, ({ value }) => value === "=>");
  const start = reducer.body === result ? arrow?.range[1] : reducer.body.range[0];
  const block = (reducer.body === result ? " " : "") + linesAt(file.text, reducer.node.range[0], lines);
  const edits = start !== undefined && [replace({ range: [start, reducer.node.range[1]] }, block)];
  return {
    at: contains(call.node, result) ? result : (call.args[0] ?? result),
    messageId: "wrongValue",
    data: { accumulator: accumulator.name, value },
    rewrites: [edits && returningAccumulator(edits)],
  };
}

function describeWrongValue(
  file: ScriptFile,
  result: Node,
  accumulator: Variable<Node>,
  seed: Node,
): string | undefined {
  const call = file.callOf(result);
  if (call) {
    const isAppend = file.library.is(call, "adds-arguments") && variableOf(file, call.receiver) === accumulator;
    return isAppend && seed.type === "ArrayExpression" ? `the length that \`${call.name}()\` returns` : undefined;
  }
  if (result.type !== "AssignmentExpression" || result.left.type !== "MemberExpression") return undefined;
  // With a seed that has a name, stepping into what was assigned is the way to build a nested path.
  const isFresh = seed.type === "ObjectExpression" || seed.type === "ArrayExpression";
  return isFresh && variableOf(file, result.left.object) === accumulator ? "the value that it assigns" : undefined;
}

/** `test ? list.push(x) : list`, `test ? sum + x : undefined`, `test && sum + x` */
export function wrongBranch(
  file: ScriptFile,
  call: Call<Node>,
  reducer: Callback<Node>,
): Finding<MessageId> | undefined {
  const accumulator = reducer.parameters[0]?.variable;
  const seed = call.args[1] && unwrap(call.args[1]);
  if (!accumulator?.reads.length || !seed || !isLiteralSeed(seed)) return undefined;
  for (const outcome of outcomesOf(file, reducer).map(unwrap)) {
    const value = describeWrongValue(file, outcome, accumulator, seed) ?? describeGap(file, outcome, accumulator);
    if (!value || isExpected(file, outcome, accumulator)) continue;
    const at = contains(call.node, outcome) ? outcome : (call.args[0] ?? outcome);
    return { at, messageId: "wrongValue", data: { accumulator: accumulator.name, value } };
  }
  return undefined;
}

function isLiteralSeed(seed: Node): boolean {
  if (seed.type === "Literal") return typeof seed.value === "number" || typeof seed.value === "string";
  return seed.type === "ArrayExpression" || seed.type === "ObjectExpression";
}

function describeGap(file: ScriptFile, outcome: Node, { reads }: Variable<Node>): string | undefined {
  if (isConstant(file, outcome, undefined)) return "`undefined` on one path";
  const junction = file.expressionOf(outcome);
  // `seen.add(x) && count + 1` only puts two steps in a row, and `x && all` is a fold of truth values.
  if (junction.kind !== "and" || file.effectsOf(junction.left).length > 0 || variableOf(file, junction.right))
    return undefined;
  const isGuardedStep = lyingIn(reads, junction.left).length === 0 && lyingIn(reads, junction.right).length > 0;
  return isGuardedStep ? "the test before `&&` where that fails" : undefined;
}

/** A reducer that looks at its accumulator before it uses it is ready for another kind of value. */
function isExpected(file: ScriptFile, outcome: Node, { reads }: Variable<Node>): boolean {
  if (file.callOf(outcome)) return false;
  const isProbed = (read: Node): boolean =>
    isTested(read) || /^\s*\?[.?]/.test(file.text.slice(read.range[1], read.range[1] + 4));
  const tests = reads.flatMap((read) => factsAt(file, read).map(({ test }) => test));
  return reads.some(isProbed) || tests.some((test) => lyingIn(reads, test).length > 0);
}
