import { factsAt } from "#analysis/flow";
import { type Call, precedes } from "#analysis/syntax";
import { suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf, cannotThrow } from "#script/effects";
import { isTested, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import { caveatsOfSwap } from "#script/write";
import type { MessageId } from "../messages.ts";
import { caveatsOfSearchingOnce, groupByCheck } from "../repeated-search.ts";
import { type ArraySearch, searchingOnce } from "./search-once.ts";

/** `if (xs.some(p)) use(xs.find(p))`, also with `find(p)` as the check. */
export function* repeatedSearches(file: ScriptFile): Generator<Finding<MessageId>> {
  const checks = new Map(
    file
      .calls("some", "find")
      .filter(({ name, node }) => name === "some" || isTested(node))
      .flatMap(asSearch)
      .map((check) => [check.node, check]),
  );
  if (checks.size === 0) return;
  const checked = new Set([...checks.values()].map(({ source }) => file.textOf(source)));
  const searches = file
    .calls("find", "findLast", "findIndex", "findLastIndex")
    .flatMap(asSearch)
    .filter(({ source }) => checked.has(file.textOf(source)));
  for (const { check, between, searches: all } of groupByCheck(file, searches, (test) => checks.get(test))) {
    const [search] = all;
    if (!search || !mayBeArray(file, check.source) || (check.name === "find" && !repeatsFind(file, search))) continue;
    const repeated = { check, between, searches: all.filter(({ name }) => name === search.name) };
    const caveats = [
      ...caveatsOfSwap(file, check.source, check.name, search.name),
      ...caveatsOfSearchingOnce(file, repeated, callEffectsOf(file, check.predicate)),
      testsMore(file, check, search) && suggestOnly("The last elements are then tested even where no match is needed."),
    ];
    yield {
      at: { range: check.nameRange },
      messageId: "searchTwice",
      data: { check: check.name, search: search.name },
      rewrites: [searchingOnce(file, repeated, search, caveats)],
    };
  }
}

/** A search from the end that only some paths make may throw on an element that the check never reached. */
function testsMore(file: ScriptFile, check: ArraySearch, { name, node, predicate }: ArraySearch): boolean {
  if (!name.startsWith("findLast")) return false;
  const test = file.callbackOf(predicate)?.result;
  return !(test && cannotThrow(file, test)) && factsAt(file, node).some((fact) => precedes(check.node, fact.test));
}

function asSearch(call: Call<Node>): ArraySearch[] {
  const [predicate, ...others] = call.args;
  return call.receiver && predicate && others.length === 0 ? [{ ...call, source: call.receiver, predicate }] : [];
}

/** Many other things have a `find` that takes a name or a query. */
function repeatsFind(file: ScriptFile, { name, predicate }: ArraySearch): boolean {
  return name === "find" && !!file.callbackOf(predicate);
}
