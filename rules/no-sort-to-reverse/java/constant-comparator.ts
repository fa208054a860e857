import { constantSignOf } from "#analysis/comparators";
import { ancestorsOf, fromName, placeOf } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import { type Sort, unmodifiableOriginOf } from "#java/idioms";
import { importTypes, type JavaFile } from "#java/syntax";
import { isSubtype, typeOf } from "#java/types";
import { quote, removeBetween, removeStatement, replace, reportOnly, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { messageIdFor, rankedFor } from "../constant-sign.ts";
import type { MessageId } from "../messages.ts";
import { type Reversal, reversedStream } from "./reversed-stream.ts";

/** `list.sort((a, b) -> -1)` */
export function constantComparator(file: JavaFile, sort: Sort): Finding<MessageId> | undefined {
  const { comparator, call } = sort;
  const callback = comparator && file.callbackOf(comparator);
  const sign = callback && constantSignOf(file, callback);
  if (!comparator || sign === undefined) return undefined;
  const reversal = sort.kind === "stream" ? reversedStream(file, call) : reversedInPlace(file, sort);
  const hasEffects = callEffectsOf(file, comparator).length > 0;
  const reverse = reversal && {
    ...reversal,
    caveats: [
      ...reversal.caveats,
      hasEffects && reportOnly("The comparator has effects."),
      sign >= 0 && suggestOnly("The order is then reversed, which it is not now."),
    ],
  };
  return {
    at: fromName(call),
    messageId: messageIdFor(sign),
    data: { call: reversal?.call ?? "Collections.reverse()", outcome: "leaves the order as it is" },
    rewrites: rankedFor(sign, { reverse, drop: hasEffects ? undefined : sortRemoval(file, sort) }),
  };
}

function reversedInPlace(file: JavaFile, sort: Sort): Reversal | undefined {
  const { kind, call, subject } = sort;
  // Sorting an unmodifiable list always throws, and reversing a short one does not.
  if (call.args.length > 2 || unmodifiableOriginOf(file, subject)) return undefined;
  const {
    names: [collections, arrays],
    edits,
  } = importTypes(file, ["java.util.Collections", ...(kind === "array" ? ["java.util.Arrays"] : [])]);
  const receiver = subject.text === "super" ? "this" : subject.text;
  const list = arrays ? `${arrays}.asList(${subject.text})` : receiver;
  const isProven = subject !== call.receiver || isSubtype(file, typeOf(file, subject), "java.util.List");
  return {
    call: "Collections.reverse()",
    label: "Use `Collections.reverse()`.",
    edits: [...edits, replace(call.node, `${collections}.reverse(${list})`)],
    caveats: [
      isBeingWalked(file, sort) && suggestOnly("The loop over the list then no longer throws."),
      !isProven && suggestOnly(`This assumes that \`${quote(subject.text)}\` is a \`List\`.`),
    ],
  };
}

/** Sorting a list makes its iterators throw, and reversing it does not. */
function isBeingWalked(file: JavaFile, { kind, call, subject }: Sort): boolean {
  return (
    kind === "list" &&
    [...ancestorsOf(file, call.node)].some((outer) => {
      const loop = file.statementOf(outer);
      return loop.kind === "for-each" && file.same(loop.source, subject);
    })
  );
}

function sortRemoval(file: JavaFile, { kind, call, subject }: Sort): Rewrite | undefined {
  const statement = call.node.parent;
  const isAlone =
    statement?.type === "expression_statement" &&
    placeOf(file, statement)?.statement === statement &&
    file.effectsOf(subject).length === 0;
  const edit = isAlone
    ? removeStatement(file.text, statement)
    : kind === "stream" && removeBetween(subject.range[1], call.node.range[1]);
  return edit
    ? { label: "Drop the sort.", edits: [edit], caveats: [suggestOnly("The order stays as it is now.")] }
    : undefined;
}
