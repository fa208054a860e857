/** Whether the code shows that a search is meant to have exactly one match. */

import { factsFrom } from "#analysis/flow";
import {
  callGiven,
  callOn,
  isCallbackParameter,
  type Located,
  originOf,
  placeOf,
  precedes,
  type Reader,
  variableOf,
} from "#analysis/syntax";
import { says, singularOf, wordsOf } from "#analysis/vocabulary";
import { isTakenFromList, type Lookup } from "./lookups.ts";
import { isFixedTable, lastNameOf } from "./origins.ts";

/** The first match of a search, taken as if there must be one. */
export interface AssumedMatch<N> {
  /** The list before any step. */
  readonly source: N;
  /** The names of the calls that lead from it to the search. */
  readonly steps: readonly string[];
  /** The equalities among the tests that the match has passed. */
  readonly lookups: readonly Lookup<N>[];
  /** Those tests, where they are callbacks. */
  readonly predicates?: readonly N[];
  /** The names of the variable that takes the match, or of the function that returns it. */
  readonly names: readonly string[];
}

/** An `identity` is a key such as `id`. A `natural` key is any other that is not known to be shared, such as `name`. A `role` is a flag such as `isPrimary`. */
export type Evidence<N> =
  { kind: "identity" | "natural"; word: string; value: N } | { kind: "name" | "role"; word: string; value?: undefined };

export function evidenceOf<N extends Located>(
  reader: Reader<N>,
  match: AssumedMatch<N>,
  identityKeys: readonly string[],
): Evidence<N> | undefined {
  if (isFirstMeant(reader, match) || isFixedTable(reader, match.source)) return undefined;
  if (says(lastNameOf(reader, match.source), "repeats-names")) return undefined;
  const isUnique = match.steps.some((step) => reader.library.is(step, "unique", "view") || says(step, "unique"));
  // A set or a map keeps its elements apart, but not their names or codes.
  const keys = match.lookups
    .flatMap((lookup) => keyEvidenceOf(reader, lookup, match.source, identityKeys) ?? [])
    .filter(({ kind }) => kind === "natural" || !isUnique);
  const name = isUnique ? undefined : match.names.find((each) => says(each, "only"));
  const best =
    keys.find(({ kind }) => kind === "identity") ?? keys.find(({ value }) => !isConstantValue(reader, value));
  return best ?? keys[0] ?? (name ? { kind: "name", word: name } : roleAskedBy(reader, match.predicates ?? []));
}

function roleAskedBy<N extends Located>(reader: Reader<N>, predicates: readonly N[]): Evidence<N> | undefined {
  const flags = predicates.flatMap((predicate) => {
    const callback = reader.callbackOf(predicate);
    const facts = callback?.result ? factsFrom(reader, callback.result, true) : [{ test: predicate, holds: !callback }];
    return facts.filter(({ test, holds }) => holds && /^[\w$.:]+(?:\(\))?$/.test(reader.textOf(test)));
  });
  const word = flags.map(({ test }) => lastNameOf(reader, test)).find((name) => says(name, "held-by-one"));
  return word ? { kind: "role", word } : undefined;
}

/** A function that is given the list, or that returns the match for a key that it is given, cannot know the keys to be apart. */
export function isLookupFunction<N extends Located>(reader: Reader<N>, list: N, sought: N | undefined): boolean {
  const isGiven = (node: N | undefined): boolean => {
    const variable = node && variableOf(reader, originOf(reader, node));
    return variable?.kind === "parameter" && !isCallbackParameter(reader, variable.declarator);
  };
  const statement = placeOf(reader, list)?.statement;
  return isGiven(list) || (isGiven(sought) && !!statement && reader.statementOf(statement).kind === "return");
}

/** Of several tests, one such as `type === "menu"` only narrows the search. */
function isConstantValue<N extends Located>(reader: Reader<N>, value: N | undefined): boolean {
  return !!value && reader.expressionOf(value).kind === "constant";
}

function keyEvidenceOf<N extends Located>(
  reader: Reader<N>,
  lookup: Lookup<N>,
  list: N,
  identityKeys: readonly string[],
): Evidence<N> | undefined {
  const { path = [], value } = lookup;
  const [word, sought] = [path.join("."), reader.expressionOf(value)];
  const isFlagOrAbsence =
    sought.kind === "constant" && ((sought.value ?? "") === "" || typeof sought.value === "boolean");
  const own = singularOf(lastNameOf(reader, list)) ?? "";
  // The `key` of an event is the one that was pressed.
  if (word === "" || isFlagOrAbsence || (word === "key" && wordsOf(own).at(-1) === "event")) return undefined;
  const identities = identityKeys.flatMap((key) => [key, `${own} ${key}`]).map((key) => wordsOf(key).join(""));
  if (identities.includes(wordsOf(word).join(""))) return { kind: "identity", word, value };
  const isShared = path.some((name) => says(name, "shared-by-many")) || says(path.at(-1), "foreign-key");
  return isShared || isTakenFromList(reader, lookup, list) ? undefined : { kind: "natural", word, value };
}

/** Whether the order of the list picks the match, or a name says that any will do. */
function isFirstMeant<N extends Located>(reader: Reader<N>, { source, steps, names }: AssumedMatch<N>): boolean {
  const setsOrder = (step: string): boolean => reader.library.is(step, "reorders") || says(step, "orders");
  if (steps.some(setsOrder) || names.some((name) => says(name, "first"))) return true;
  if (says(lastNameOf(reader, source), "ordered")) return true;
  const reads = variableOf(reader, source)?.reads ?? [];
  return reads.slice(0, 100).some((read) => precedes(read, source) && isReordered(reader, read));
}

function isReordered<N extends Located>(reader: Reader<N>, read: N): boolean {
  const call = callOn(reader, read) ?? callGiven(reader, read);
  return reader.library.is(call, "reorders") && reader.library.is(call, "mutates", "mutates-argument");
}
