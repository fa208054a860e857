/** A string, list or array that a loop copies whole in order to add to it. */

import { callOn, fromName, numberOf } from "#analysis/syntax";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { isStaticCall, typeOf } from "#java/types";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { growthAround, type GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";
import { assignmentOf } from "./accumulation.ts";

export function* copiesInLoops(file: JavaFile, language: GrowthLanguage<JavaNode>): Generator<Finding<MessageId>> {
  const reported = new Set<string>();
  for (const call of file.calls("concat", "copyOf")) {
    const copy = copyBy(file, call);
    const assignment = copy && assignmentOf(file, endOfCopy(file, call.node));
    if (!assignment || !file.same(assignment.target, copy.result)) continue;
    const repetition = growthAround(language, assignment.node, copy.result);
    // Several steps that copy one result in one loop are one defect.
    const key = repetition && `${repetition.scope.range[0]} ${copy.result.text}`;
    if (!key || reported.has(key)) continue;
    reported.add(key);
    const data = { better: copy.better, result: quote(copy.result.text) };
    yield { at: fromName(call), messageId: "copies", data, isPedantic: copy.result === call.receiver };
  }
}

/** `text.concat(…)`, `Arrays.copyOf(array, array.length + 1)`, or `Stream.concat(list.stream(), …)`. */
function copyBy(file: JavaFile, call: JavaCall): { result: JavaNode; better: string } | undefined {
  const {
    name,
    receiver,
    args: [first, second],
  } = call;
  if (name === "concat" && receiver && typeOf(file, receiver)?.name === "java.lang.String") {
    return { result: receiver, better: "a `StringBuilder`" };
  }
  if (!first || !second) return undefined;
  if (name === "concat") {
    const opener = isStaticCall(file, call, "java.util.stream.Stream") ? file.callOf(first) : undefined;
    return opener?.name === "stream" && opener.receiver ? { result: opener.receiver, better: "`addAll()`" } : undefined;
  }
  const length = file.expressionOf(second);
  const growsByOne =
    length.kind === "binary" &&
    length.operator === "+" &&
    length.left.text === `${first.text}.length` &&
    numberOf(file, length.right) === 1;
  return growsByOne && isStaticCall(file, call, "java.util.Arrays")
    ? { result: first, better: "an `ArrayList`" }
    : undefined;
}

function endOfCopy(file: JavaFile, start: JavaNode): JavaNode {
  for (let end = start; ;) {
    const next = callOn(file, end);
    if (!next || !/^(?:concat|collect|toList)$/.test(next.name)) return end;
    end = next.node;
  }
}
