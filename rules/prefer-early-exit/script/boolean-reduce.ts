import type { Call } from "#analysis/syntax";
import { suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { isTested, type Node, type ScriptFile } from "#script/syntax";
import { isNullable, mayBeArray, mayBeUnset, mayGiveUndefined, typeOf } from "#script/types";
import { printerOf, stepsOf, swapped } from "#script/write";
import { booleanFoldOf, predicateOf } from "../boolean-fold.ts";
import type { MessageId } from "../messages.ts";

/** `xs.reduce((all, x) => all && test, true)` */
export function* booleanReduce(file: ScriptFile, call: Call<Node>): Generator<Finding<MessageId>> {
  const { receiver, args } = call;
  const [callback, seed] = args;
  const reducer = callback && seed && file.callbackOf(callback);
  const fold = reducer && booleanFoldOf(file, seed, reducer);
  if (!receiver || !fold || !mayBeArray(file, receiver) || Reflect.get(reducer.node, "async")) return;
  if (fold.alwaysRuns && file.effectsOf(fold.test).length > 0) return;
  const type = typeOf(file, fold.test);
  const isBoolean =
    type.kind === "boolean" && !isNullable(type) && !mayGiveUndefined(file, fold.test) && !mayBeUnset(file, fold.test);
  const method = fold.settled ? "some" : "every";
  const test = predicateOf(printerOf(file), fold);
  const parameters = reducer.parameters.slice(1).map(({ node }) => file.textOf(node));
  const steps = stepsOf(file);
  const code = swapped(file, call, method, {
    args: [steps.callback(parameters, test, call.node)],
    element: reducer.parameters[1]?.variable,
  });
  const rewrite = {
    label: `Use \`${method}()\`.`,
    edits: [steps.putStatement(call.node, call.node, code)],
    caveats: [
      fold.keepsValue &&
        !isBoolean &&
        !isTested(call.node) &&
        suggestOnly("The result is then a boolean, not the test's own value."),
    ],
  };
  yield {
    at: { range: call.nameRange },
    messageId: "reduce",
    data: { method },
    rewrites: [reducer.node === callback && rewrite],
  };
}
