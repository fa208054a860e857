/** `Stream.concat` folded over a stream, or repeated in a loop. */

import { isTiny, repetitionsAround } from "#analysis/loops";
import { callOn, fromName, userOf, variableOf } from "#analysis/syntax";
import { type JavaCall, type JavaFile, type JavaNode, typeNamedBy } from "#java/syntax";
import { isStaticCall, streamKindOf } from "#java/types";
import { freshName } from "#java/write";
import { removeBetween, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { growthAround, type GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";

const STREAMS = ["Stream", "IntStream", "LongStream", "DoubleStream"].map((name) => `java.util.stream.${name}`);
const EMPTY_STREAM = /^(?:\(\) -> )?\w*Stream(?:\.(?:<.*>)?(?:empty|of)\(\)|::empty)$/;

export function* nestedStreams(file: JavaFile, language: GrowthLanguage<JavaNode>): Generator<Finding<MessageId>> {
  const isLongFold = (fold: JavaCall | undefined): fold is JavaCall =>
    fold?.name === "reduce" &&
    !!fold.receiver &&
    !!streamKindOf(file, fold.receiver) &&
    !isTiny(language, fold.receiver);

  for (const fold of file.hasWord("concat") ? file.calls("reduce") : []) {
    const reference = fold.args
      .slice(0, 2)
      .find((arg) => arg.type === "method_reference" && arg.text.endsWith("concat"));
    const owner = reference?.children[0] && typeNamedBy(file, reference.children[0])?.name;
    if (owner && STREAMS.includes(owner) && isLongFold(fold)) {
      yield { at: fromName(fold), messageId: "nests", rewrites: [flattened(file, fold, owner)] };
    }
  }
  for (const concat of file.calls("concat")) {
    const owner = STREAMS.find((name) => isStaticCall(file, concat, name));
    if (!owner) continue;
    const [repetition] = repetitionsAround(language, concat.node);
    const reducer = repetition && isLongFold(repetition.call) ? file.callbackOf(repetition.scope) : undefined;
    const operands = concat.args.map((arg) => variableOf(file, arg));
    const [sum, next] = reducer?.parameters.map(({ variable }) => variable) ?? [];
    if (repetition?.call && sum && operands.includes(sum) && reducer?.node !== repetition.call.args[2]) {
      const isPlain = reducer?.result === concat.node && operands[0] === sum && operands[1] === next;
      yield {
        at: fromName(concat),
        messageId: "nests",
        rewrites: [isPlain && flattened(file, repetition.call, owner)],
      };
      continue;
    }
    const assignment = userOf(file, concat.node);
    const target = assignment?.type === "assignment_expression" ? assignment.field("left") : undefined;
    const extendsTarget = target && concat.args.some((arg) => file.same(arg, target));
    if (assignment && extendsTarget && growthAround(language, assignment, target)) {
      yield { at: fromName(concat), messageId: "nests" };
    }
  }
}

/** `reduce(Stream.empty(), Stream::concat)` or `reduce(Stream::concat).orElse(Stream.empty())` */
function flattened(file: JavaFile, fold: JavaCall, streamClass: string): Rewrite | undefined {
  const fallback = fold.args.length === 1 ? callOn(file, fold.node) : undefined;
  const start = fallback?.name.startsWith("orElse")
    ? fallback.args[0]
    : fold.args.length === 2
      ? fold.args[0]
      : undefined;
  if (!start || !EMPTY_STREAM.test(start.text) || !fold.receiver) return undefined;

  const primitive = /(Int|Long|Double)Stream$/.exec(streamClass)?.[1];
  const method = primitive ? `flatMapTo${primitive}` : "flatMap";
  const last = fallback?.node ?? fold.node;
  const mapping = file.callOf(fold.receiver);
  const name = freshName(file, fold.node, "stream", "part");
  const edits =
    mapping?.name === "map" && !mapping.node.field("type_arguments")
      ? [replace({ range: mapping.nameRange }, method), removeBetween(fold.receiver.range[1], last.range[1])]
      : [replace(fromName(fold, last), `${method}(${name} -> ${name})`)];
  return {
    label: `Use \`${method}()\`.`,
    edits,
    caveats: [suggestOnly("The inner streams are then made only as the result is read.")],
  };
}
