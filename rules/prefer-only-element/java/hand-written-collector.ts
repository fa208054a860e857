import { returnsOf } from "#analysis/flow";
import { countTestOf } from "#analysis/loops";
import { callOn, listReadAtZero, statementsOf, variableOf } from "#analysis/syntax";
import { isCollectorCall } from "#java/idioms";
import { importType, type JavaCall, type JavaFile } from "#java/syntax";
import { replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { MORE_COLLECTORS } from "./guava.ts";

export function* handWrittenCollector(file: JavaFile, call: JavaCall): Generator<Finding<MessageId>> {
  if (!takesOnlyElement(file, call) || !file.libraries.includes("guava")) return;
  const { name, edits } = importType(file, MORE_COLLECTORS);
  const rewrite = {
    label: "Use `onlyElement()`.",
    edits: [...edits, replace(call.node, `${name}.onlyElement()`)],
    caveats: [suggestOnly("It throws Guava's exceptions.")],
  };
  yield { at: { range: call.nameRange }, messageId: "handWritten", rewrites: [rewrite] };
}

/** `collectingAndThen(toList(), list -> { if (list.size() != 1) throw …; return list.get(0); })` */
function takesOnlyElement(file: JavaFile, { node, args: [collector, finisher] }: JavaCall): boolean {
  const callback =
    finisher && isCollectorCall(file, node, "collectingAndThen") && isCollectorCall(file, collector, "toList")
      ? file.callbackOf(finisher)
      : undefined;
  const list = callback?.parameters[0]?.variable;
  if (!callback || !list) return false;
  const [result, ...others] = returnsOf(file, callback).map(({ value }) => value && listReadAtZero(file, value));
  const checksForOne = list.reads.some((read) => {
    const size = callOn(file, read);
    const test = size?.name === "size" ? countTestOf(file, size.node) : undefined;
    return test?.bound === 1 && /==|!=/.test(test.operator);
  });
  return (
    checksForOne &&
    others.length === 0 &&
    variableOf(file, result) === list &&
    statementsOf(file, callback.body).length <= 2
  );
}
