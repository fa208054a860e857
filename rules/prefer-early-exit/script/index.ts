import { fromName } from "#analysis/syntax";
import { type Caveats, quote, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { effectsOfWalking } from "#script/effects";
import { loopsOf, samplesOf } from "#script/idioms";
import { isTested, type Node, type ScriptFile } from "#script/syntax";
import { isNullable, mayBeArray, typeOf, unlessArray } from "#script/types";
import { arrow, forEachAsLoop, printerOf, searchLanguageOf } from "#script/write";
import { booleanFoldOf } from "../boolean-fold.ts";
import type { MessageId } from "../messages.ts";
import { settledLoops } from "../settled-loops.ts";
import { lostReturns } from "./lost-returns.ts";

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
