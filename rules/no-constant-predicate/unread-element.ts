import { outcomesOf } from "#analysis/flow";
import { isSteady } from "#analysis/predicates";
import { type Located, type Reader, subtreeOf, userOf, type Variable, variableOf } from "#analysis/syntax";
import { says, singularOf, wordsOf } from "#analysis/vocabulary";
import type { Found, Site } from "./predicate.ts";

/** `variables` are those of all the parameters. */
export function unreadElementOf<N extends Located>(
  reader: Reader<N>,
  site: Site<N>,
  variables: readonly Variable<N>[],
): Found | undefined {
  const { call, argument, callback } = site;
  const [element] = variables;
  if (!element || variables.some(({ reads }) => reads.length > 0)) return undefined;
  const isInPlace = reader.unwrap(argument) === callback.node;
  const isOnPurpose =
    /^(?:_|\$$|ignored?$|unused)/.test(element.name) ||
    outcomesOf(reader, callback).every((outcome) => reader.expressionOf(outcome).kind === "constant");
  if (!isInPlace || isOnPurpose || !isSteady(reader, callback, callback.body)) return undefined;
  const mayBeSwitch = /^(?:filter|filtering|removeIf)$/.test(call.name) && !readsNamesake(reader, site, element);
  const data = { name: element.name, method: call.name };
  return { at: element.declarator, messageId: "unreadElement", data, isPedantic: mayBeSwitch, skipsTests: true };
}

/** `users.filter((u) => user.isActive)` reads the wrong variable, where `filter((u) => showsAll)` keeps all or none. */
function readsNamesake<N extends Located>(
  reader: Reader<N>,
  { call, callback }: Site<N>,
  element: Variable<N>,
): boolean {
  const listName = /(\w+)(?:\(\))?(?:\s*\.stream\(\))?$/.exec(reader.textOf(call.receiver ?? call.node))?.[1] ?? "";
  const nouns = [singularOf(listName) ?? "", element.name].map((name) => wordsOf(name).at(-1));
  return [...subtreeOf(reader, callback.body)].some((node) => {
    const name = variableOf(reader, node)?.name;
    const isWhole = userOf(reader, node) !== callback.node && !says(name, "asks");
    return !!name && isWhole && nouns.includes(wordsOf(name).at(-1));
  });
}
