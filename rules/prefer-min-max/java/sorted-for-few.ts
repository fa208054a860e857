import { callOn, fromName } from "#analysis/syntax";
import { isCollectorCall, removeStep, type Sort, streamEndingAt, unlessProven } from "#java/idioms";
import { type JavaCall, type JavaFile, sameType, unboxed } from "#java/syntax";
import { elementTypeOf, expectedTypeOf, streamKindOf, typeOf } from "#java/types";
import { className, stepsOf } from "#java/write";
import { call, replace, reportOnly, suggestOnly, write } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { orderOf } from "./order.ts";

const GUAVA_WITH_LEAST = 22;

/** `sorted(c).limit(k).toList()`, where Guava has a collector that keeps only `k` elements. */
export function sortedForFew(file: JavaFile, sort: Sort): Finding<MessageId> | undefined {
  const limit = sort.kind === "stream" ? callOn(file, sort.call.node) : undefined;
  const [count] = limit?.name === "limit" ? limit.args : [];
  const terminal = limit && callOn(file, limit.node);
  if (!limit || !count || !terminal || !givesPlainList(file, terminal)) return undefined;
  const hasLeast = file.libraries.includes("guava") && (file.guavaVersion ?? Infinity) >= GUAVA_WITH_LEAST;
  const stream = hasLeast ? streamEndingAt(file, terminal.node) : undefined;
  if (!stream || streamKindOf(file, sort.subject)?.kind !== "object") return undefined;

  const element = elementTypeOf(file, typeOf(file, sort.subject));
  const order = orderOf(file, sort.comparator, "first", element);
  const method = order.method === "min" ? "least" : "greatest";
  const comparator = order.comparator ?? call(className(file, "java.util.Comparator"), "naturalOrder");
  const owner = className(file, "com.google.common.collect.Comparators");
  const collector = call(owner, method, stepsOf(file).printer.code(count), comparator);
  const [wanted] = expectedTypeOf(file, terminal.node)?.args ?? [];
  const caveats = [
    suggestOnly("Ties then come in any order, and the list cannot be changed."),
    unlessProven(stream),
    ...order.caveats,
    unboxed(typeOf(file, count))?.name !== "int" && reportOnly("The count may be no `int`."),
    wanted && element && !wanted.wildcard && !sameType(wanted, element) && reportOnly("The list has a wider type."),
  ];
  const edits = [removeStep(sort.call), removeStep(limit), replace(fromName(terminal), write`collect(${collector})`)];
  return {
    at: fromName(sort.call),
    messageId: "sortedForFew",
    data: { call: `Comparators.${method}()` },
    isPedantic: true,
    rewrites: [{ label: `Use \`${method}()\`.`, edits, caveats }],
  };
}

function givesPlainList(file: JavaFile, { name, args }: JavaCall): boolean {
  if (name === "toList") return args.length === 0;
  return name === "collect" && isCollectorCall(file, args[0], "toList", "toUnmodifiableList");
}
