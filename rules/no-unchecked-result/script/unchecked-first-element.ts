import { type Call, fromName } from "#analysis/syntax";
import type { Finding } from "#rule";
import { emptinessAt, firstMatchOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import type { Options } from "../../prefer-only-element/options.ts";
import { isHolderChecked, uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { isGuarded, isOnlyElementLookup, isTakenForGranted } from "./searches.ts";
import { optionalChaining, throwingIfMissing } from "./suggestions.ts";

/** `filter(p)[0].x`, which is `find(p)!.x` by a longer way. */
export function* uncheckedFirstElement(
  file: ScriptFile,
  search: Call<Node>,
  options: Options,
): Generator<Finding<MessageId>> {
  const taken = firstMatchOf(file, search)?.taken;
  const holder = taken?.type === "ArrayPattern" ? file.scopes.declaredBy(taken.parent)[0] : undefined;
  const assumes = (value: Node): boolean => isTakenForGranted(file, value);
  const use = holder
    ? holder.reads.find((read) => holder.writes.length === 0 && assumes(read) && !isHolderChecked(file, holder, read))
    : taken && uncheckedUseOf(file, taken, assumes);
  if (!taken || !use || isGuarded(file, search, use) || isOnlyElementLookup(file, search, options)) return;
  if (emptinessAt(file, search.node, use) !== "unchecked") return;
  yield {
    at: fromName(search),
    messageId: "missingMatch",
    data: { method: search.name, outcome: "its first element is `undefined`" },
    rewrites: [!holder && throwingIfMissing(file, taken, use, "match"), optionalChaining(file, use)],
  };
}
