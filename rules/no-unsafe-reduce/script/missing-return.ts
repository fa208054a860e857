/** A script's reducer that gives nothing on some path. */

import {
  absentBy,
  alwaysLeaves,
  type Fact,
  factsAt,
  headOfCallback,
  isNullish,
  presenceTestOf,
  returnsOf,
} from "#analysis/flow";
import {
  type Call,
  type Callback,
  contains,
  lyingIn,
  statementsOf,
  userOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { type Edit, insertAt, insertLinesAfter, startsLine } from "#rewrite";
import type { Finding } from "#rule";
import { runsOffEnd } from "#script/effects";
import { isFunction, isTested, type Node, type NodeOf, type ScriptFile } from "#script/syntax";
import { styleOf } from "#script/write";
import type { MessageId } from "../messages.ts";
import { returningAccumulator } from "./returning-accumulator.ts";

export function missingReturn(
  file: ScriptFile,
  call: Call<Node>,
  reducer: Callback<Node>,
): Finding<MessageId> | undefined {
  const { body, node, parameters } = reducer;
  const accumulator = parameters[0]?.variable;
  const returns = returnsOf(file, reducer);
  // Where the accumulator is still `undefined`, giving nothing hands it on.
  const isStillAbsent = (fact: Fact<Node>): boolean =>
    !!accumulator && variableOf(file, absentBy(file, fact)) === accumulator;
  const bare = returns.filter(({ node, value }) => !value && !factsAt(file, node).some(isStillAbsent));
  const fallsOff = runsOffEnd(file, body, isStillAbsent);
  const givesValue = returns.some(({ value }) => value);
  if ((bare.length === 0 && !fallsOff) || !needsAccumulator(file, call, reducer, givesValue)) return undefined;

  const firstBare = bare.find((exit) => contains(call.node, exit.node));
  const mayRewrite = accumulator && isFunction(node) && !node.async;
  const edits = mayRewrite && [
    ...bare.map(({ node: { range } }) => insertAt(range[0] + "return".length, ` ${accumulator.name}`)),
    ...(fallsOff ? [finalReturn(file, body, accumulator)] : []),
  ];
  return {
    at: firstBare?.node ?? headOfCallback(file, call.args[0] ?? node, reducer),
    messageId: "forgetsAccumulator",
    data: { accumulator: accumulator ? `\`${accumulator.name}\`` : "the accumulator" },
    rewrites: [edits && returningAccumulator(edits)],
    isPedantic: bare.length === 0 && mayListAllCases(file, body),
  };
}

/** The body ends by returning for each of several values of one subject, which may be all that there are. */
function mayListAllCases(file: ScriptFile, body: Node): boolean {
  const last = statementsOf(file, body).at(-1);
  if (last?.type === "SwitchStatement") {
    const leaves = ({ consequent }: NodeOf<"SwitchCase">): boolean =>
      consequent.length === 0 ||
      (alwaysLeaves(file, consequent.at(-1)!) && !/\bbreak\b/.test(file.textOf(consequent.at(-1)!)));
    return last.cases.length > 1 && last.cases.every(leaves);
  }
  const subjects: Node[] = [];
  const isCase = ({ test, holds }: Fact<Node>): boolean => {
    const comparison = file.expressionOf(test);
    if (holds || comparison.kind !== "compare" || comparison.operator !== "==") return false;
    const isRepeated = subjects.some((subject) => subject !== comparison.left && file.same(subject, comparison.left));
    subjects.push(comparison.left);
    return isRepeated && !isFollowedByCase(test);
  };
  return !runsOffEnd(file, body, isCase);
}

function isFollowedByCase({ parent }: Node): boolean {
  return parent?.type === "IfStatement" && !!parent.alternate;
}

/** Not so a fold that only runs steps in turn, or one that is ready for `undefined`. */
function needsAccumulator(file: ScriptFile, call: Call<Node>, reducer: Callback<Node>, givesValue: boolean): boolean {
  const {
    node,
    parameters: [first],
  } = reducer;
  if (!first || !isFunction(node) || node.generator) return false;
  if (node.returnType && /\b(?:void|undefined)\b/.test(file.textOf(node.returnType))) return false;
  if (!first.variable) return first.node.type !== "AssignmentPattern";
  const { reads, name } = first.variable;
  const isOnlyAwaited = reads.every((read) => read.parent?.type === "AwaitExpression" && isDropped(file, read.parent));
  if (node.async && isOnlyAwaited) return false;
  if (reads.length === 0) return !isDropped(file, call.node) && !name.startsWith("_") && givesValue;
  const [, seed] = call.args;
  const startsAbsent = !!seed && isNullish(file, seed);
  return startsAbsent ? givesValue : !(givesValue && isTestedForPresence(file, reads[0]));
}

function isTestedForPresence(file: ScriptFile, read: Node | undefined): boolean {
  const user = read && userOf(file, read);
  if (!user) return false;
  if (user.type === "MemberExpression") return user.optional;
  return user.type === "BinaryExpression" ? !!presenceTestOf(file, user) : isTested(read);
}

function isDropped(file: ScriptFile, node: Node): boolean {
  return userOf(file, node)?.type === "ExpressionStatement";
}

function finalReturn(file: ScriptFile, body: Node, accumulator: Variable<Node>): Edit {
  const last = body.type === "BlockStatement" ? body.body.at(-1) : undefined;
  const statement = `return ${accumulator.name}${styleOf(file).semicolon}`;
  if (!last) return insertAt(body.range[0] + 1, ` ${statement} `);
  // `sum + x;` is the value that was meant.
  const isValue =
    last.type === "ExpressionStatement" &&
    lyingIn(accumulator.reads, last).length > 0 &&
    (file.callOf(last.expression)?.name === "concat" || file.effectsOf(last.expression).length === 0);
  if (isValue) return insertAt(last.range[0], "return ");
  if (startsLine(file.text, last.range[0])) return insertLinesAfter(file.text, last, [statement]);
  const closer = file.nodeAt(last.range[1] - 1);
  const endsInBlock = closer?.type === "BlockStatement" && !isFunction(closer.parent);
  return insertAt(last.range[1], `${endsInBlock || file.textOf(last).endsWith(";") ? "" : ";"} ${statement}`);
}
