/** `Stream.concat` folded over a stream, or repeated in a loop. */

import { repetitionsAround } from "#analysis/loops";
import { callOn, fromName, variableOf } from "#analysis/syntax";
import { type JavaCall, type JavaFile, type JavaNode, typeNamedBy } from "#java/syntax";
import { isStaticCall } from "#java/types";
import { freshName } from "#java/write";
import { removeBetween, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { growthAround, type GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";
import { assignmentOf, isLongFold } from "./accumulation.ts";

const STREAMS = ["Stream", "IntStream", "LongStream", "DoubleStream"].map((name) => `java.util.stream.${name}`);
const EMPTY_STREAM = /^(?:\(\) -> )?\w*Stream(?:\.(?:<.*>)?(?:empty|of)\(\)|::empty)$/;

export function* nestedStreams(file: JavaFile, language: GrowthLanguage<JavaNode>): Generator<Finding<MessageId>> {
  for (const fold of file.hasWord("concat") ? file.calls("reduce") : []) {
    const owner = concatOwnerIn(file, fold);
    if (owner && STREAMS.includes(owner) && isLongFold(file, language, fold)) {
      yield { at: fromName(fold), messageId: "nests", rewrites: [flattened(file, fold, owner)] };
    }
  }
  for (const concat of file.calls("concat")) {
    const owner = STREAMS.find((name) => isStaticCall(file, concat, name));
    const finding = owner && (concatInFold(file, language, concat, owner) ?? concatInLoop(file, language, concat));
    if (finding) yield finding;
  }
}

/** The class in `reduce(…, Stream::concat)`. */
function concatOwnerIn(file: JavaFile, { args }: JavaCall): string | undefined {
  const reference = args.slice(0, 2).find((arg) => arg.type === "method_reference" && arg.text.endsWith("concat"));
  return reference?.children[0] && typeNamedBy(file, reference.children[0])?.name;
}

/** `reduce(…, (all, next) -> Stream.concat(all, next))` */
function concatInFold(
  file: JavaFile,
  language: GrowthLanguage<JavaNode>,
  concat: JavaCall,
  streamClass: string,
): Finding<MessageId> | undefined {
  const [repetition] = repetitionsAround(language, concat.node);
  const fold = repetition?.call;
  const reducer = fold && isLongFold(file, language, fold) ? file.callbackOf(repetition.scope) : undefined;
  if (!fold || !reducer || reducer.node === fold.args[2]) return undefined;
  const operands = concat.args.map((arg) => variableOf(file, arg));
  const [sum, next] = reducer.parameters.map(({ variable }) => variable);
  if (!sum || !operands.includes(sum)) return undefined;
  const isPlain = reducer.result === concat.node && operands[0] === sum && operands[1] === next;
  return { at: fromName(concat), messageId: "nests", rewrites: [isPlain && flattened(file, fold, streamClass)] };
}

/** `all = Stream.concat(all, next)` */
function concatInLoop(
  file: JavaFile,
  language: GrowthLanguage<JavaNode>,
  concat: JavaCall,
): Finding<MessageId> | undefined {
  const assignment = assignmentOf(file, concat.node);
  if (!assignment || !concat.args.some((arg) => file.same(arg, assignment.target))) return undefined;
  return growthAround(language, assignment.node, assignment.target) && { at: fromName(concat), messageId: "nests" };
}

/** `reduce(Stream.empty(), Stream::concat)` or `reduce(Stream::concat).orElse(Stream.empty())` */
function flattened(file: JavaFile, fold: JavaCall, streamClass: string): Rewrite | undefined {
  const fallback = fold.args.length === 1 ? callOn(file, fold.node) : undefined;
  const seed = fold.args.length === 2 ? fold.args[0] : undefined;
  const start = fallback?.name.startsWith("orElse") ? fallback.args[0] : seed;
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
