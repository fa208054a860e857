import { callOn, fromName, userOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { type Sort, streamEndingAt } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import { isSubtype, typeOf } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { descendsNaturally } from "./direction.ts";

/** `reversed = list.stream().sorted(reverseOrder()).toList()` */
export function misnamedSort(file: JavaFile, sort: Sort): Finding<MessageId> | undefined {
  if (!descendsNaturally(file, sort.comparator) || isSortedAlready(file, sort)) return undefined;
  const name = namesOf(file, sort).find(saysReversal);
  if (name === undefined) return undefined;
  return { at: fromName(sort.call), messageId: "misnamed", data: { call: "Collections.reverse()", name } };
}

/** The names of what holds the sorted list, and of the method that gives it or sorts its argument. */
function namesOf(file: JavaFile, { kind, call, subject }: Sort): string[] {
  let end = call.node;
  for (let next = callOn(file, end); next; next = callOn(file, end)) end = next.node;
  const variable = kind === "stream" ? file.variableInitializedBy(end) : variableOf(file, subject);
  const isReturned = (node: JavaNode): boolean => userOf(file, node)?.type === "return_statement";
  const isResult = isReturned(end) || variable?.kind === "parameter" || !!variable?.reads.some(isReturned);
  return [variable?.name ?? "", (isResult && file.functionOf(call.node)?.field("name")?.text) || ""];
}

/** `reverse`, `reversedList`, `getReversed`; not `reverseSorted` or `reverseOrder`, which say what they do. */
function saysReversal(name: string): boolean {
  return says(name, "reverses") && !says(name, "speaks-of-order");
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
