import { booleanOf, fromName, variableOf } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import { streamEndingAt, unlessPlainSource, unlessProven } from "#java/idioms";
import { boxed, type JavaCall, type JavaFile, type JavaNode, named } from "#java/syntax";
import { isFunctionLiteral, takesAlike } from "#java/types";
import { stepsOf } from "#java/write";
import { replace, suggestOnly, write } from "#rewrite";
import type { Finding } from "#rule";
import { booleanFoldOf, predicateOf } from "../boolean-fold.ts";
import type { MessageId } from "../messages.ts";

/** `map(test).reduce(true, Boolean::logicalAnd)`, and `reduce(true, (all, x) -> all && test, combiner)` */
export function* booleanReduce(file: JavaFile, reduce: JavaCall): Generator<Finding<MessageId>> {
  const [seed, accumulator, combiner] = reduce.args;
  const initial = booleanOf(file, seed);
  const stream = seed && accumulator && initial !== undefined ? streamEndingAt(file, reduce.node) : undefined;
  if (!stream || !seed || !accumulator) return;
  const stages = stream.steps.slice(0, -1);
  if (stages.some((stage) => hasEffect(file, stage))) return;
  const reducer = file.callbackOf(accumulator);
  const fold = reducer && booleanFoldOf(file, seed, reducer);
  const element = reducer?.parameters[1]?.variable;
  const joinsElements = joinsBooleans(file, seed, accumulator);
  const testsElements = !!fold && !!combiner && !!element && file.effectsOf(fold.test).length === 0;
  if (!joinsElements && !testsElements) return;

  const method = initial ? "allMatch" : "anyMatch";
  const map = stages.at(-1);
  const [mapper] =
    joinsElements && map?.name === "map" && map.node === reduce.receiver && !map.node.field("type_arguments")
      ? map.args
      : [];
  // A `Function` that has a name is no `Predicate`.
  const isMapped = !!mapper && isFunctionLiteral(mapper);
  const steps = stepsOf(file);
  const isOwn = fold && element && !joinsElements;
  const test = isOwn
    ? steps.callback([element.name], predicateOf(steps.printer, fold), reduce.node)
    : isMapped
      ? mapper.text
      : "Boolean::booleanValue";
  const edits = [replace(fromName(isMapped && map ? map : reduce, reduce.node), write`${method}(${test})`)];
  const caveats = [
    unlessProven(stream),
    unlessPlainSource(file, stream),
    stream.isParallel &&
      !!combiner &&
      !joinsBooleans(file, seed, combiner) &&
      suggestOnly("This assumes that the combiner joins two results as the accumulator does."),
  ];
  const fits =
    takesAlike(file, reduce.node, boxed(named("boolean")), named("boolean")) &&
    (!isOwn || reducer.node === file.unwrap(accumulator));
  yield {
    at: { range: reduce.nameRange },
    messageId: "reduce",
    data: { method },
    rewrites: [fits && { label: `Use \`${method}()\`.`, edits, caveats }],
  };
}

/** `(a, b) -> a && b` after `true`, and `(a, b) -> a || b` after `false`. */
function joinsBooleans(file: JavaFile, seed: JavaNode, operator: JavaNode): boolean {
  if (operator.text === `Boolean::logical${booleanOf(file, seed) ? "And" : "Or"}`) return true;
  const callback = file.callbackOf(operator);
  const fold = callback && booleanFoldOf(file, seed, callback);
  return !!fold?.keepsValue && variableOf(file, fold.test) === callback?.parameters[1]?.variable;
}

function hasEffect(file: JavaFile, { name, args }: JavaCall): boolean {
  if (name === "limit" || name === "skip") return false;
  return name === "peek" || args.some((arg) => callEffectsOf(file, arg).length > 0);
}
