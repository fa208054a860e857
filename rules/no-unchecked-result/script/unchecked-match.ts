import { type Call, fromName } from "#analysis/syntax";
import type { Context, Finding } from "#rule";
import { isArraySearch, lookupsOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { noBrokenGuard } from "../../no-broken-guard/index.ts";
import { uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { isOnlyElementLookup, isTakenForGranted, mayMiss } from "./searches.ts";
import { optionalChaining, throwingIfMissing } from "./suggestions.ts";

/** `find(p)!`, `find(p).x` */
export function* uncheckedMatch(file: ScriptFile, search: Call<Node>, context: Context): Generator<Finding<MessageId>> {
  const use = uncheckedUseOf(file, search.node, (value) => isTakenForGranted(file, value));
  if (!use || !isArraySearch(file, search) || !mayMiss(file, search, use) || picksVariant(file, search)) return;
  if (search.name === "find" && isOnlyElementLookup(file, search, context)) return;
  if (context.isOn(noBrokenGuard) && [...noBrokenGuard.script!(file, context)].some(({ at }) => at === use)) return;
  yield {
    at: fromName(search),
    messageId: "missingMatch",
    data: { method: search.name, outcome: "it is `undefined`" },
    rewrites: [throwingIfMissing(file, search.node, use, search), optionalChaining(file, use)],
  };
}

/** `nodes.find(isTitle) as Title`: the cast names the part that the structure is known to have. */
function picksVariant(file: ScriptFile, { node, args }: Call<Node>): boolean {
  if (node.parent?.type !== "TSAsExpression") return false;
  const isFixed = (value: Node): boolean => /^(?:["'`]|[A-Z])/.test(file.textOf(value));
  return /^is[A-Z]\w*$/.test(file.textOf(args[0] ?? node)) || lookupsOf(file, args).some(({ value }) => isFixed(value));
}
