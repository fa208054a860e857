import { constantSignOf } from "#analysis/comparators";
import { type Call, fromName, placeOf, variableOf } from "#analysis/syntax";
import { type Edit, removeBetween, removeStatement, replace, reportOnly, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import type { Node, ScriptFile } from "#script/syntax";
import { mayBeArray, mayHaveHoles, typeOf, unlessArray } from "#script/types";
import { codeOf, replaceExpression } from "#script/write";
import type { MessageId } from "../messages.ts";
import { sortByIndex } from "./by-index.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  for (const sort of file.calls("sort", "toSorted")) {
    const { receiver, args } = sort;
    const [argument] = args;
    const comparator = argument && args.length === 1 ? file.callbackOf(argument) : undefined;
    if (!receiver || !argument || !comparator || Reflect.get(comparator.node, "async") || !mayBeArray(file, receiver))
      continue;
    const sign = constantSignOf(file, comparator);
    if (sign === undefined) {
      yield* sortByIndex(file, sort, comparator);
      continue;
    }
    const call = sort.name === "sort" ? "reverse()" : "toReversed()";
    const cleanUp = removalOfUnused(file, argument);
    const caveats = [
      unlessArray(file, receiver),
      callEffectsOf(file, argument).length > 0 && reportOnly("The comparator has effects."),
      comparator.parameters.some(({ variable }) => !variable) &&
        typeOf(file, receiver).element().mayBeNull &&
        suggestOnly("A `null` element then no longer throws."),
    ];
    const mayHaveUndefined = typeOf(file, receiver).element().mayBeUndefined || mayHaveHoles(file, receiver);
    // V8 sorts a typed array by another algorithm, which keeps the order.
    const isReversedNow = sign < 0 && typeOf(file, receiver).kind !== "typed-array";
    const reverse = {
      label: `Use \`${call}\`.`,
      edits: [...cleanUp, replace(fromName(sort), call)],
      caveats: [
        ...caveats,
        isReversedNow
          ? mayHaveUndefined && suggestOnly("Any `undefined` element is then reversed too, where sorting puts it last.")
          : suggestOnly("The order is then reversed in every engine."),
      ],
    };
    const drop = {
      label: "Drop the sort.",
      edits: [...cleanUp, dropping(file, sort, receiver)],
      caveats: [...caveats, suggestOnly("The order is then kept in every engine.")],
    };
    yield {
      at: fromName(sort),
      messageId: sign < 0 ? "negative" : sign > 0 ? "positive" : "zero",
      data: { call, outcome: "reverses in some engines but not in others" },
      rewrites: sign < 0 ? [reverse] : sign > 0 ? [reverse, drop] : [drop, reverse],
    };
  }
}

function dropping(file: ScriptFile, sort: Call<Node>, receiver: Node): Edit {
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
