import { ancestorsOf } from "#analysis/syntax";
import type { Finding } from "#rule";
import { samplesOf, searchesOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { searchLanguageOf } from "#script/write";
import { manualSearches } from "./manual-search.ts";
import type { MessageId } from "./messages.ts";

export function script(file: ScriptFile): Iterable<Finding<MessageId>> {
  const searches = searchesOf(file).filter(({ statement }) => !isInPolyfill(file, statement));
  return searches.length > 0 && !file.keepsToEs5
    ? manualSearches(searchLanguageOf(file), samplesOf(file), searches)
    : [];
}

/** A loop that defines a method of all arrays may be the very method that would replace it. */
function isInPolyfill(file: ScriptFile, loop: Node): boolean {
  return [...ancestorsOf(file, loop)].some(
    (outer) =>
      (outer.type === "AssignmentExpression" && /Array\.prototype\b/.test(file.textOf(outer.left))) ||
      (outer.type === "CallExpression" &&
        !!outer.arguments[0] &&
        /^\w*Array\.prototype$/.test(file.textOf(outer.arguments[0]))),
  );
}
