import { fromName } from "../../src/analysis/tree.ts";
import { type Caveats, suggestOnly } from "../../src/analysis/verdict.ts";
import { replace } from "../../src/rewrite/edit.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { quote } from "../../src/rule/quote.ts";
import { effectsOfWalking } from "../../src/script/effects.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import { forEachAsLoop } from "../../src/script/for-of.ts";
import { isTested, type Node } from "../../src/script/node.ts";
import { arrow, printerOf } from "../../src/script/printing.ts";
import { mayBeArray, unlessArray } from "../../src/script/receivers.ts";
import { searchLanguageOf } from "../../src/script/search-calls.ts";
import { isNullable } from "../../src/script/types/model.ts";
import { typeOf } from "../../src/script/types/type-of.ts";
import { loopsOf, samplesOf } from "../../src/script/walks.ts";
import { booleanFoldOf } from "./boolean-fold.ts";
import type { MessageId } from "./index.ts";
import { lostReturns } from "./lost-returns.ts";
import { settledLoops } from "./settled-loops.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  const loops = loopsOf(file);
  if (loops.length > 0) {
    const language = {
      ...searchLanguageOf(file),
      samples: samplesOf(file),
      caveatsOfStopping: (source: Node) => caveatsOfStopping(file, source),
      asLoop: forEachAsLoop.bind(undefined, file),
    };
    yield* settledLoops(language, loops);
    yield* lostReturns(file);
  }
  yield* booleanReduces(file);
}

function caveatsOfStopping(file: ScriptFile, source: Node): Caveats | undefined {
  const { kind } = typeOf(file, source);
  if (kind === "object" || (kind === "iterator" && effectsOfWalking(file, source).length > 0)) return undefined;
  const isView = /^(?:keys|values|entries)$/.test(file.callOf(source)?.name ?? "") && kind === "iterator";
  const isCollection = isView || !/unknown|iterable|mixed/.test(kind);
  return isCollection
    ? []
    : [suggestOnly(`This assumes that \`${quote(file.textOf(source))}\` is a collection, not a generator.`)];
}

/** `xs.reduce((all, x) => all && test, true)` */
function* booleanReduces(file: ScriptFile): Generator<Finding<MessageId>> {
  for (const call of file.calls("reduce")) {
    const { receiver, args } = call;
    const [callback, seed] = args;
    const reducer = callback && seed && file.callbackOf(callback);
    const fold = reducer && booleanFoldOf(file, seed, reducer);
    if (!receiver || !fold || !mayBeArray(file, receiver) || Reflect.get(reducer.node, "async")) continue;
    if (fold.alwaysRuns && file.effectsOf(fold.test).length > 0) continue;
    const type = typeOf(file, fold.test);
    const isBoolean = type.kind === "boolean" && !isNullable(type);
    const printer = printerOf(file);
    const method = fold.settled ? "some" : "every";
    const test = fold.holds === fold.settled ? printer.code(fold.test) : printer.negation(fold.test);
    const parameters = reducer.parameters.slice(1).map(({ node }) => file.textOf(node));
    const usesOwnThis = reducer.node.type !== "ArrowFunctionExpression" && /\b(?:this|arguments)\b/.test(test.text);
    const rewrite = {
      label: `Use \`${method}()\`.`,
      edits: [replace(fromName(call), `${method}(${arrow(file, parameters, test).text})`)],
      caveats: [
        unlessArray(file, receiver),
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
      rewrites: [reducer.node === callback && !usesOwnThis && rewrite],
    };
  }
}
