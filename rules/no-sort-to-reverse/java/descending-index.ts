import { fromName, placeOf, variableOf } from "#analysis/syntax";
import { type Sort, streamEndingAt } from "#java/idioms";
import { argumentsOf, type JavaFile, type JavaNode } from "#java/syntax";
import { suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { directionOf } from "./direction.ts";
import { reversalOf } from "./reversal.ts";

/** `list.stream().sorted(comparingInt(list::indexOf).reversed())` */
export function descendingIndex(file: JavaFile, sort: Sort): Finding<MessageId> | undefined {
  const { isDescending, indexedIn } = (sort.comparator && directionOf(file, sort.comparator)) ?? {};
  const ordered = isDescending && indexedIn ? listsInOrderOf(file, sort) : [];
  if (!indexedIn || !ordered.some((list) => file.same(list, indexedIn))) return undefined;
  const reversal = reversalOf(file, sort);
  const change = file.same(sort.subject, indexedIn)
    ? suggestOnly("The result then no longer rests on indices that move during the sort.")
    : suggestOnly("Equal elements are then no longer put together.");
  return {
    at: fromName(sort.call),
    messageId: "byIndex",
    data: { call: reversal?.call ?? "Collections.reverse()" },
    rewrites: [reversal && { ...reversal, caveats: [change, ...reversal.caveats] }],
  };
}

/** The lists whose order the elements still have when they are sorted. */
function listsInOrderOf(file: JavaFile, { kind, call, subject }: Sort): JavaNode[] {
  if (kind === "stream") {
    const { collection, steps = [] } = streamEndingAt(file, subject) ?? {};
    return collection && steps.every(({ name }) => /^(?:filter|distinct|limit|skip)$/.test(name)) ? [collection] : [];
  }
  const { initializer, statement } = variableOf(file, subject) ?? {};
  const place = placeOf(file, call.node);
  const isJustMade = !!statement && place?.siblings[place.index - 1] === statement;
  const isCopy = isJustMade && initializer?.type === "object_creation_expression";
  return [subject, ...(isCopy ? argumentsOf(initializer) : [])];
}
