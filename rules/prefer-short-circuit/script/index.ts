import { type Call, fromName } from "#analysis/syntax";
import type { Finding } from "#rule";
import { endReadOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { allMatch } from "./all-match.ts";
import { anyMatch } from "./any-match.ts";
import { callbackGivenTo } from "./array-steps.ts";
import { endElement } from "./end-element.ts";
import { findingFor, sizeTestsOf } from "./filters.ts";
import { libraryFilter } from "./library-filter.ts";
import { isMappedForFirst } from "./mapped-match.ts";
import { reversedCopy } from "./reversed-copy.ts";
import { searchedCopy } from "./searched-copy.ts";
import { searchedResult } from "./searched-result.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  const findings = [
    ...file.calls("filter").map((filter) => libraryFilter(file, filter) ?? questionsOfFilter(file, filter)),
    ...file.calls("map").map((map) => searchedResult(file, map)),
    ...file.calls("reverse", "toReversed").map((reverse) => reversedCopy(file, reverse)),
    ...file.calls("includes", "some", "every", "find").map((search) => searchedCopy(file, search)),
  ];
  for (const finding of findings) if (finding) yield finding;
}

function questionsOfFilter(file: ScriptFile, filter: Call<Node>): Finding<MessageId> | undefined {
  const { receiver } = filter;
  if (isMappedForFirst(file, filter)) return { at: fromName(filter), messageId: "mapsAll" };
  const [sizes, read] = [sizeTestsOf(file, filter.node), endReadOf(file, filter.node)];
  const predicate = (sizes ?? read) && callbackGivenTo(file, filter);
  if (!receiver || !predicate) return undefined;
  const answer = read
    ? endElement(file, filter, receiver, read)
    : sizes && (anyMatch(file, filter, sizes) ?? allMatch(file, filter, receiver, sizes));
  return answer && findingFor(file, filter, predicate, answer);
}
