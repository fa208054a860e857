import { returnsOf } from "#analysis/flow";
import { ingredientsOf } from "#analysis/lists";
import { countTestOf } from "#analysis/loops";
import {
  type Callback,
  compares,
  contains,
  listReadAtZero,
  type Located,
  type Reader,
  subtreeOf,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** A function named `single` that returns the first element, and has nothing that could notice a second. */
export function* blindHelper<N extends Located>(
  reader: Reader<N>,
  name: N,
  helper: Callback<N> | undefined,
  reported: readonly Finding<MessageId>[],
): Generator<Finding<MessageId>> {
  if (!helper || !says(reader.textOf(name), "only-element")) return;
  if (reported.some(({ at }) => contains(helper.body, at))) return;
  const takesFirst = (part: N): boolean => {
    const call = reader.callOf(part);
    return !!listReadAtZero(reader, part) || (!!call?.receiver && /^find(?:First|Any)?$/.test(call.name));
  };
  const results = returnsOf(reader, helper).flatMap(({ value }) => (value ? ingredientsOf(reader, value) : []));
  const first = results.find(takesFirst);
  if (!first || [...subtreeOf(reader, helper.body)].some((part) => maySeeSecond(reader, part))) return;
  yield { at: name, messageId: "blind", data: { name: reader.textOf(name) } };
}

function maySeeSecond<N extends Located>(reader: Reader<N>, part: N): boolean {
  const [view, call] = [reader.expressionOf(part), reader.callOf(part)];
  if (view.kind === "size" || call?.name === "count") {
    const { operator = "==", bound = 1 } = countTestOf(reader, part) ?? { bound: isTruthTest(reader, part) ? 0 : 1 };
    return typeof bound !== "number" || compares(1, operator, bound) !== compares(2, operator, bound) || bound > 1;
  }
  if (view.kind === "element") return !listReadAtZero(reader, part);
  if (view.kind === "is-empty" || view.kind === "element-guard") return false;
  if (!call) return reader.isLoop(part);
  // Any function that is handed the list may check it.
  const isHandedList =
    !reader.library.is(call, "stage", "terminal", "unwraps", "of-argument") &&
    call.name !== "orElse" &&
    call.args.some((each) => variableOf(reader, each));
  return isHandedList || /^(?:reduce|hasNext|skip|findLast\w*|pop|shift|remove\w*)$/.test(call.name);
}

/** `xs.length ? xs[0] : null`, `if (!xs.length)` */
function isTruthTest<N extends Located>(reader: Reader<N>, size: N): boolean {
  const user = reader.parentOf(size);
  return (
    !!user && (/^(?:not|choice|and)$/.test(reader.expressionOf(user).kind) || reader.statementOf(user).kind === "if")
  );
}
