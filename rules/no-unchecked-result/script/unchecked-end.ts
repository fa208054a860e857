import { type Call, callOn, fromName, isConstant } from "#analysis/syntax";
import type { Context, Finding } from "#rule";
import { emptinessAt, firstMatchOf, isArraySearch } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { isHolderChecked, uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { isOnlyElementLookup, isTakenForGranted, mayMiss } from "./searches.ts";
import { optionalChaining, throwingIfMissing } from "./suggestions.ts";

/** `filter(p)[0].x`, which is `find(p)!.x` by a longer way. */
export function* uncheckedEnd(file: ScriptFile, search: Call<Node>, context: Context): Generator<Finding<MessageId>> {
  const taken = firstMatchOf(file, search)?.taken ?? lastTakenFrom(file, search);
  const holder = taken?.type === "ArrayPattern" ? file.scopes.declaredBy(taken.parent)[0] : undefined;
  const assumes = (value: Node): boolean => isTakenForGranted(file, value);
  const use = holder
    ? holder.reads.find((read) => holder.writes.length === 0 && assumes(read) && !isHolderChecked(file, holder, read))
    : taken && uncheckedUseOf(file, taken, assumes);
  if (!taken || !use || !mayMiss(file, search, use) || isOnlyElementLookup(file, search, context)) return;
  if (emptinessAt(file, search.node, use) !== "unchecked") return;
  yield {
    at: fromName(search),
    messageId: "missingMatch",
    data: { method: search.name, outcome: "the element that is taken from it is `undefined`" },
    rewrites: [!holder && throwingIfMissing(file, taken, use, search), optionalChaining(file, use)],
  };
}

/** `filter(p).at(-1)`, `filter(p).pop()` */
function lastTakenFrom(file: ScriptFile, filter: Call<Node>): Node | undefined {
  const call = callOn(file, filter.node);
  const takesLast = call?.name === "pop" || (call?.name === "at" && isConstant(file, call.args[0], -1));
  return takesLast && isArraySearch(file, filter) ? call.node : undefined;
}
