import { constantSignOf } from "#analysis/comparators";
import { type Call, fromName, originOf, placeOf, variableOf } from "#analysis/syntax";
import { type Edit, quote, removeBetween, removeStatement, replace, reportOnly, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import { isTested, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { holdsNoUndefined, typeOf, unlessArray } from "#script/types";
import { codeOf, replaceExpression, swapped } from "#script/write";
import { messageIdFor, rankedFor } from "../constant-sign.ts";
import type { MessageId } from "../messages.ts";
import type { Sort } from "./sort.ts";

/** `xs.sort(() => -1)` */
export function constantComparator(
  file: ScriptFile,
  { call, receiver, argument, comparator, reversal }: Sort,
): Finding<MessageId> | undefined {
  const sign = constantSignOf(file, comparator);
  if (sign === undefined) return undefined;
  const type = typeOf(file, receiver);
  const cleanUp = removalOfUnused(file, argument);
  const destructures = comparator.parameters.some(({ variable }) => !variable);
  const named = originOf(file, argument);
  const isOfOtherObject = named.type === "MemberExpression" && named.object.type !== "ThisExpression";
  const caveats = [
    callEffectsOf(file, argument).length > 0 && reportOnly("The comparator has effects."),
    isOfOtherObject && suggestOnly(`This assumes that \`${quote(file.textOf(argument))}\` is always this function.`),
    destructures && type.element().mayBeNull && suggestOnly("A `null` element then no longer throws."),
  ];
  const mayHaveUndefined = !holdsNoUndefined(file, receiver);
  // V8 sorts a typed array by another algorithm, which keeps the order.
  const isReversedNow = sign < 0 && type.kind !== "typed-array";
  const reverse = {
    label: `Use \`${reversal}\`.`,
    edits: [...cleanUp, replace(call.node, swapped(file, call, reversal.slice(0, -2), { args: [] }))],
    caveats: [
      ...caveats,
      isReversedNow
        ? mayHaveUndefined && suggestOnly("Any `undefined` element is then reversed too, where sorting puts it last.")
        : suggestOnly("The order is then reversed in every engine."),
    ],
  };
  const leavesTestedLiteral = isTested(call.node) && unwrap(receiver).type === "ArrayExpression";
  const drop = {
    label: "Drop the sort.",
    edits: [...cleanUp, sortRemoval(file, call, receiver)],
    caveats: [
      unlessArray(file, receiver),
      file.isTypeScript && leavesTestedLiteral && reportOnly("The compiler refuses a test of a literal."),
      ...caveats,
      suggestOnly("The order is then kept in every engine."),
    ],
  };
  return {
    at: fromName(call),
    messageId: messageIdFor(sign),
    data: { call: reversal, outcome: "reverses in some engines but not in others" },
    rewrites: rankedFor(sign, { reverse, drop }),
  };
}

function sortRemoval(file: ScriptFile, sort: Call<Node>, receiver: Node): Edit {
  const statement = sort.node.parent;
  const isAlone = statement?.type === "ExpressionStatement" && placeOf(file, statement)?.statement === statement;
  if (isAlone && file.effectsOf(receiver).length === 0) return removeStatement(file.text, statement);
  if (sort.name === "toSorted") return replace(fromName(sort), "slice()");
  const isParenthesized = receiver.range[0] > sort.node.range[0];
  return isParenthesized
    ? replaceExpression(file, sort.node, codeOf(file, receiver))
    : removeBetween(receiver.range[1], sort.node.range[1]);
}

/** A named comparator that nothing else uses would be left as dead code, which `noUnusedLocals` refuses. */
function removalOfUnused(file: ScriptFile, argument: Node): Edit[] {
  const variable = variableOf(file, argument);
  if (variable?.kind !== "local" || variable.reads.length > 1) return [];
  const declaration = variable.statement ?? variable.declarator;
  const isAlone =
    declaration.type === "FunctionDeclaration" ||
    (declaration.type === "VariableDeclaration" && declaration.declarations.length === 1);
  const { sourceCode } = file;
  const isCommented =
    sourceCode.getCommentsBefore(declaration).length + sourceCode.getCommentsInside(declaration).length > 0;
  return isAlone && !isCommented && placeOf(file, declaration)?.statement === declaration
    ? [removeStatement(file.text, declaration)]
    : [];
}
