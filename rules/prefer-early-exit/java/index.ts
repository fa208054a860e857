import { Samples } from "#analysis/loops";
import { booleanOf, callOn, fromName, variableOf } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import { loopsOf, streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { printerOf, searchLanguageOf } from "#java/write";
import { replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { booleanFoldOf } from "../boolean-fold.ts";
import type { MessageId } from "../messages.ts";
import { settledLoops } from "../settled-loops.ts";
import { boxedFlags } from "./boxed-flags.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  const language = {
    ...searchLanguageOf(file),
    samples: new Samples(file),
    // Walking an `Iterable` has no effect, but the stages of a stream may.
    caveatsOfStopping: (source: JavaNode) =>
      streamEndingAt(file, source) && file.effectsOf(source).length > 0 ? undefined : [],
    asLoop: () => undefined,
  };
  yield* settledLoops(language, loopsOf(file));
  yield* boxedFlags(file);
  for (const reduce of file.calls("reduce")) yield* booleanReduce(file, reduce);
}

/** `map(test).reduce(true, Boolean::logicalAnd)`, and `reduce(true, (all, x) -> all && test, combiner)` */
function* booleanReduce(file: JavaFile, reduce: JavaCall): Generator<Finding<MessageId>> {
  const [seed, accumulator, combiner] = reduce.args;
  const initial = booleanOf(file, seed);
  const stream = seed && accumulator && initial !== undefined ? streamEndingAt(file, reduce.node) : undefined;
  if (!stream || !seed || !accumulator) return;
  const stages = stream.steps.slice(0, -1);
  if (
    stages.some(
      ({ name, args }) =>
        name === "peek" ||
        (name !== "limit" && name !== "skip" && args.some((arg) => callEffectsOf(file, arg).length > 0)),
    )
  )
    return;
  const reducer = file.callbackOf(accumulator);
  const fold = reducer && booleanFoldOf(file, seed, reducer);
  const element = reducer?.parameters[1]?.variable;
  const joinsElements =
    accumulator.text === `Boolean::logical${initial ? "And" : "Or"}` ||
    (!!fold?.keepsValue && variableOf(file, fold.test) === element);
  if (!joinsElements && !(fold && combiner && element && file.effectsOf(fold.test).length === 0)) return;

  const method = initial ? "allMatch" : "anyMatch";
  const map = stages.at(-1);
  const printer = printerOf(file);
  const isMapped =
    joinsElements && map?.name === "map" && map.node === reduce.receiver && !map.node.field("type_arguments");
  const own =
    fold &&
    !joinsElements &&
    `${element?.name} -> ${(fold.holds === fold.settled ? printer.code(fold.test) : printer.negation(fold.test)).text}`;
  const test = own || (isMapped && map.args[0]?.text) || "Boolean::booleanValue";
  const edits = [replace(fromName(isMapped ? map : reduce, reduce.node), `${method}(${test})`)];
  const caveats = [!stream.isProven && suggestOnly("This assumes a JDK stream.")];
  // The result turns from a `Boolean` into a `boolean`, which has no methods.
  const fits = !callOn(file, reduce.node) && (!own || reducer.node === file.unwrap(accumulator));
  yield {
    at: { range: reduce.nameRange },
    messageId: "reduce",
    data: { method },
    rewrites: [fits && { label: `Use \`${method}()\`.`, edits, caveats }],
  };
}
