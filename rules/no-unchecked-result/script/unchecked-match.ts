import { type Call, fromName } from "#analysis/syntax";
import type { Finding } from "#rule";
import type { Node, ScriptFile } from "#script/syntax";
import type { Options } from "../../prefer-only-element/options.ts";
import { uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { isGuarded, isOnlyElementLookup, isSearch, isTakenForGranted } from "./searches.ts";
import { optionalChaining, throwingIfMissing } from "./suggestions.ts";

/** `find(p)!`, `find(p).x` */
export function* uncheckedMatch(file: ScriptFile, search: Call<Node>, options: Options): Generator<Finding<MessageId>> {
  const use = uncheckedUseOf(file, search.node, (value) => isTakenForGranted(file, value));
  if (!use || !isSearch(file, search) || isGuarded(file, search, use)) return;
  if (search.name === "find" && isOnlyElementLookup(file, search, options)) return;
  yield {
    at: fromName(search),
    messageId: "missingMatch",
    data: { method: search.name, outcome: "it is `undefined`" },
    rewrites: [throwingIfMissing(file, search.node, use, "match"), optionalChaining(file, use)],
  };
}
