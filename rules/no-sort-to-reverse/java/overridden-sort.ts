import { fromName, placeOf, variableOf } from "#analysis/syntax";
import { type Sort, sortsOf, streamEndingAt } from "#java/idioms";
import { type JavaFile, type JavaType, unboxed } from "#java/syntax";
import { elementTypeOf, isEnum, typeOf } from "#java/types";
import { className, stepsOf } from "#java/write";
import { call, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { descendsNaturally, directionOf } from "./direction.ts";
import { removalOf } from "./reversal.ts";

/** `sorted(byLength).sorted(reverseOrder())`, where `reverseOrder()` is taken to turn the earlier order round. */
export function overriddenSort(file: JavaFile, sort: Sort): Finding<MessageId> | undefined {
  if (!descendsNaturally(file, sort.comparator)) return undefined;
  const earlier = earlierSortOf(file, sort);
  const first = earlier?.comparator;
  if (!earlier || !first || directionOf(file, first)) return undefined;
  if (!hasOnlyEqualTies(file, elementTypeOf(file, typeOf(file, sort.subject)))) return undefined;
  const steps = stepsOf(file);
  const code = steps.printer.code(first);
  // Before `.reversed()`, a call or a lambda would no longer get its type from the sort.
  const reversed = variableOf(file, first)
    ? call(code, "reversed")
    : call(className(file, "java.util.Collections"), "reverseOrder", code);
  const [withoutLater, withoutEarlier] = [removalOf(file, sort), removalOf(file, earlier)];
  return {
    at: fromName(sort.call),
    messageId: "overridden",
    rewrites: [
      withoutLater && {
        label: "Sort once, by the reversed comparator.",
        edits: [steps.put(first, reversed), withoutLater],
        caveats: [suggestOnly("The first key then decides the order.")],
      },
      withoutEarlier && {
        label: "Drop the first sort.",
        edits: [withoutEarlier],
        caveats: [suggestOnly("The order stays as it is now.")],
      },
    ],
  };
}

/** The sort of the same elements just before, if nothing between depends on its order. */
function earlierSortOf(file: JavaFile, { kind, call: later, subject }: Sort): Sort | undefined {
  if (kind === "stream") {
    const step = streamEndingAt(file, subject)?.steps.findLast(({ name }) => !/^(?:filter|map|distinct)$/.test(name));
    return sortsOf(file).find((sort) => sort.call === step);
  }
  const place = placeOf(file, later.node);
  const previous = place?.siblings[place.index - 1];
  return sortsOf(file).find(
    (sort) => sort.kind === kind && sort.call.node.parent === previous && file.same(sort.subject, subject),
  );
}

/** Where elements that tie can differ, the earlier sort orders those, and may be meant to. */
function hasOnlyEqualTies(file: JavaFile, element: JavaType | undefined): boolean {
  const isValue = /^java\.(?:lang\.String|math\.BigInteger|util\.UUID|time\.(?:Local\w+|Instant|Duration))$/;
  return unboxed(element) !== element || isValue.test(element?.name ?? "") || isEnum(file, element);
}
