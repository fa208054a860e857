import { statementOpenedBy } from "#analysis/flow";
import { callEffectsOf } from "#java/effects";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { streamKindOf, typeOf } from "#java/types";
import { freshName, printType } from "#java/write";
import { insertLinesBefore, reindent, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { caveatsOfSearchingOnce, groupByCheck, type RepeatedSearch, type Search } from "../repeated-search.ts";

type StreamSearch = Search<JavaNode> & { readonly call: JavaCall };

/** `if (xs.stream().anyMatch(p)) use(xs.stream().filter(p).findFirst().get())` */
export function* repeatedSearches(file: JavaFile, release: () => number): Generator<Finding<MessageId>> {
  if (!file.hasWord("anyMatch")) return;
  const searches = file
    .calls("findFirst", "findAny")
    .flatMap((call) => searchBy(file.callOf(call.receiver ?? call.node), "filter", call) ?? []);
  const checkOf = (test: JavaNode): StreamSearch | undefined => searchBy(file.callOf(test), "anyMatch");
  for (const repeated of groupByCheck(file, searches, checkOf)) {
    const {
      check,
      searches: [search],
    } = repeated;
    // One stream in a variable cannot be searched twice at all.
    if (!search || !file.callOf(check.source) || !streamKindOf(file, check.source)) continue;
    yield {
      at: { range: check.call.nameRange },
      messageId: "searchTwice",
      data: { check: "anyMatch", search: search.call.name },
      rewrites: [heldInVariable(file, repeated, search, release)],
    };
  }
}

function searchBy(step: JavaCall | undefined, name: string, call = step): StreamSearch | undefined {
  const predicate = step?.name === name ? step.args[0] : undefined;
  return predicate && call && step?.receiver && { node: call.node, source: step.receiver, predicate, call };
}

function heldInVariable(
  file: JavaFile,
  repeated: RepeatedSearch<JavaNode, StreamSearch>,
  search: StreamSearch,
  release: () => number,
): Rewrite | undefined {
  const { check, searches } = repeated;
  const statement = statementOpenedBy(file, check.node);
  const type =
    printType(file, typeOf(file, search.node), check.node) ??
    (release() >= 10 ? { name: "var", edits: [] } : undefined);
  if (!statement || !type) return undefined;
  const name = freshName(file, statement, "match", "found");
  const value = reindent(file.text, search.node.text, search.node.range[0], statement.range[0]);
  return {
    label: "Search once, and keep the optional.",
    edits: [
      ...type.edits,
      insertLinesBefore(file.text, statement, [`${type.name} ${name} = ${value};`]),
      replace(check.node, `${name}.isPresent()`),
      ...searches.map(({ node }) => replace(node, name)),
    ],
    caveats: [
      ...caveatsOfSearchingOnce(file, repeated, callEffectsOf(file, check.predicate)),
      suggestOnly("A match that is null then throws at the check."),
    ],
  };
}
