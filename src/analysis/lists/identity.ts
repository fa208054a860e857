/** Whether the code shows that a search is meant to have exactly one match. */

import { factsFrom } from "#analysis/flow";
import {
  type Callback,
  callGiven,
  callOn,
  contains,
  type Located,
  lyingIn,
  precedes,
  type Reader,
  variableOf,
} from "#analysis/syntax";
import { IDENTITY_KEYS, says, singularOf, wordsOf } from "#analysis/vocabulary";

/** The first match of a search, taken as if there must be one. */
export interface AssumedMatch<N> {
  /** The list before any step. */
  readonly source: N;
  /** The names of the calls that lead from it to the search. */
  readonly steps: readonly string[];
  /** The tests that the match has passed. */
  readonly predicates: readonly N[];
  /** The names of the variable that takes the match, or of the function that returns it. */
  readonly names: readonly string[];
}

export type Evidence = { kind: "key" | "name"; word: string };

/** `keyOfBinding` names the property that a destructured parameter takes. */
export function evidenceOf<N extends Located>(
  reader: Reader<N>,
  match: AssumedMatch<N>,
  identityKeys: readonly string[],
  keyOfBinding: (node: N, parameter: N) => string | undefined = () => undefined,
): Evidence | undefined {
  const makesUnique = (step: string): boolean => reader.library.is(step, "unique", "view") || says(step, "unique");
  if (isFirstMeant(reader, match) || match.steps.some(makesUnique)) return undefined;
  const own = singularOf(/(\w+)(?:\(\))?$/.exec(reader.textOf(match.source))?.[1] ?? "");
  // The `key` of an event is the one that was pressed.
  const identities = identityKeys
    .filter((key) => key !== "key" || wordsOf(own ?? "").at(-1) !== "event")
    .flatMap((key) => [key, ...(own ? [`${own} ${key}`] : [])])
    .map((key) => wordsOf(key).join(""));
  const key = match.predicates
    .flatMap((predicate) => reader.callbackOf(predicate) ?? [])
    .flatMap((callback) => comparedKeysOf(reader, callback, keyOfBinding))
    .find((name) => identities.includes(wordsOf(name).join("")));
  if (key !== undefined) return { kind: "key", word: key };
  const name = match.names.find((each) => says(each, "only"));
  return name === undefined ? undefined : { kind: "name", word: name };
}

/** Whether a loop's tests, or the name of its function, would count as evidence once the loop is a call. */
export function looksLikeLookup<N extends Located>(
  reader: Reader<N>,
  tests: readonly N[],
  functionName: string,
): boolean {
  const words = tests.flatMap((test) => wordsOf(reader.textOf(test)));
  return says(functionName, "only") || words.some((word) => IDENTITY_KEYS.includes(word));
}

/** Whether the order of the list picks the match, or a name says that any will do. */
function isFirstMeant<N extends Located>(reader: Reader<N>, { source, steps, names }: AssumedMatch<N>): boolean {
  const setsOrder = (step: string): boolean => reader.library.is(step, "reorders") || says(step, "orders");
  if (steps.some(setsOrder) || names.some((name) => says(name, "first"))) return true;
  if (says(/\w*(?=(?:\(\))?$)/.exec(reader.textOf(source))?.[0], "ordered")) return true;
  const reads = variableOf(reader, source)?.reads ?? [];
  return reads.slice(0, 100).some((read) => precedes(read, source) && isReordered(reader, read));
}

function isReordered<N extends Located>(reader: Reader<N>, read: N): boolean {
  const call = callOn(reader, read) ?? callGiven(reader, read);
  return reader.library.is(call, "reorders") && reader.library.is(call, "mutates", "mutates-argument");
}

/** The element's own properties that the predicate requires to equal something from outside. */
function comparedKeysOf<N extends Located>(
  reader: Reader<N>,
  { result, parameters: [parameter] }: Callback<N>,
  keyOfBinding: (node: N, parameter: N) => string | undefined,
): string[] {
  if (!result || !parameter) return [];
  const keyOf = (node: N): string | undefined => {
    const folded = reader.callOf(node);
    if (folded?.receiver && says(folded.name, "normalizes-text")) return keyOf(folded.receiver);
    const member = reader.expressionOf(node);
    if (member.kind !== "member") return keyOfBinding(node, parameter.node);
    return parameter.variable && variableOf(reader, member.of) === parameter.variable ? member.name : undefined;
  };
  const readsElement = (node: N): boolean => {
    const variable = variableOf(reader, node);
    return (
      lyingIn(parameter.variable?.reads ?? [], node).length > 0 ||
      (!!variable && contains(parameter.node, variable.declarator))
    );
  };
  return factsFrom(reader, result, true).flatMap(({ test, holds }) => {
    const comparison = reader.expressionOf(test);
    if (comparison.kind !== "compare" || comparison.operator !== (holds ? "==" : "!=")) return [];
    const [key, other] = readsElement(comparison.left)
      ? [comparison.left, comparison.right]
      : [comparison.right, comparison.left];
    const value = reader.expressionOf(other);
    const isAbsence = value.kind === "constant" && (value.value ?? "") === "";
    return readsElement(other) || isAbsence ? [] : (keyOf(key) ?? []);
  });
}
