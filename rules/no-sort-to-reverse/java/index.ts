import { constantSignOf } from "#analysis/comparators";
import { ancestorsOf, callOn, fromName, placeOf, userOf } from "#analysis/syntax";
import { wordsOf } from "#analysis/vocabulary";
import { callEffectsOf } from "#java/effects";
import { isDescending, type Sort, sortsOf, streamEndingAt, unmodifiableOriginOf } from "#java/idioms";
import { importTypes, type JavaFile, type JavaNode } from "#java/syntax";
import { isSubtype, typeOf } from "#java/types";
import { quote, removeBetween, removeStatement, replace, reportOnly, type Rewrite, suggestOnly } from "#rewrite";
import type { Context, Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { countdownOf } from "./countdown.ts";
import { reversedStream } from "./reversed-stream.ts";

export function* java(file: JavaFile, { settings }: Context): Generator<Finding<MessageId>> {
  for (const sort of sortsOf(file)) {
    const { comparator, call } = sort;
    const at = fromName(call);
    const callback = comparator && file.callbackOf(comparator);
    const sign = callback && constantSignOf(file, callback);
    if (comparator && sign !== undefined) {
      const reversal = sort.kind === "stream" ? reversedStream(file, settings, call) : reversedInPlace(file, sort);
      const effects = callEffectsOf(file, comparator).length > 0 && reportOnly("The comparator has effects.");
      const reverse = reversal && {
        ...reversal,
        caveats: [
          ...reversal.caveats,
          effects,
          sign >= 0 && suggestOnly("The order is then reversed, which it is not now."),
        ],
      };
      const drop = sign >= 0 && !effects && dropping(file, sort);
      const data = { call: reversal?.call ?? "Collections.reverse()", outcome: "leaves the order as it is" };
      yield {
        at,
        messageId: sign < 0 ? "negative" : sign > 0 ? "positive" : "zero",
        data,
        rewrites: sign === 0 ? [drop, reverse] : [reverse, drop],
      };
      continue;
    }
    const countdown = sort.kind === "stream" && countdownOf(file, sort);
    const name =
      !countdown && comparator && isDescending(file, comparator) && !isSortedAlready(file, sort)
        ? namesOf(file, sort).find(saysReversal)
        : undefined;
    if (countdown) yield { at, messageId: "countdown", rewrites: [countdown] };
    if (name !== undefined) yield { at, messageId: "misnamed", data: { call: "Collections.reverse()", name } };
  }
}

function reversedInPlace(file: JavaFile, sort: Sort): (Rewrite & { call: string }) | undefined {
  const { kind, call, subject } = sort;
  // Sorting an unmodifiable list always throws, and reversing a short one does not.
  if (call.args.length > 2 || unmodifiableOriginOf(file, subject)) return undefined;
  const {
    names: [collections, arrays],
    edits,
  } = importTypes(file, ["java.util.Collections", ...(kind === "array" ? ["java.util.Arrays"] : [])]);
  const list = arrays ? `${arrays}.asList(${subject.text})` : subject.text === "super" ? "this" : subject.text;
  const isProven = subject !== call.receiver || isSubtype(file, typeOf(file, subject), "java.util.List");
  return {
    call: "Collections.reverse()",
    label: "Use `Collections.reverse()`.",
    edits: [...edits, replace(call.node, `${collections}.reverse(${list})`)],
    caveats: [
      isBeingWalked(file, sort) && KEEPS_WALKING,
      !isProven && suggestOnly(`This assumes that \`${quote(subject.text)}\` is a \`List\`.`),
    ],
  };
}

const KEEPS_WALKING = suggestOnly("The loop over the list then no longer throws.");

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

function dropping(file: JavaFile, { kind, call, subject }: Sort): Rewrite | undefined {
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

/** The names of what holds the sorted list, and of the method that gives it or sorts its argument. */
function namesOf(file: JavaFile, { kind, call, subject }: Sort): string[] {
  let end = call.node;
  for (let next = callOn(file, end); next; next = callOn(file, end)) end = next.node;
  const holder = kind === "stream" ? file.variableInitializedBy(end) : undefined;
  const list = kind === "stream" ? undefined : file.expressionOf(subject);
  const variable = holder ?? (list?.kind === "variable" ? list.variable : undefined);
  const isReturned = (node: JavaNode): boolean => userOf(file, node)?.type === "return_statement";
  const isResult = isReturned(end) || variable?.kind === "parameter" || !!variable?.reads.some(isReturned);
  return [variable?.name ?? "", (isResult && file.functionOf(call.node)?.field("name")?.text) || ""];
}

/** `reverse`, `reversedList`, `getReversed`; not `reverseSorted` or `reverseOrder`, which say what they do. */
function saysReversal(name: string): boolean {
  const words = wordsOf(name);
  const saysSort = words.some((word) =>
    /^(?:sort\w*|order\w*|desc\w*|rank\w*|alpha\w*|lexi\w*|natural\w*|chrono\w*|numeric\w*|compar\w*|by|test|should)$/.test(
      word,
    ),
  );
  return !saysSort && words.some((word) => /^(?:reverse|reversed|backwards?)$/.test(word));
}

/** Where the order is already ascending, or there is none, a descending sort is the way to reverse. */
function isSortedAlready(file: JavaFile, { kind, call, subject }: Sort): boolean {
  const stream = kind === "stream" ? streamEndingAt(file, call.node) : undefined;
  const source = stream?.collection ?? subject;
  const isSortedBefore = stream?.steps.slice(0, -1).some(({ name }) => name === "sorted");
  return (
    !!isSortedBefore ||
    /sorted|ascending/i.test(source.text.replace(/\.stream\(\).*/s, "")) ||
    isSubtype(file, typeOf(file, source), "java.util.Set")
  );
}
