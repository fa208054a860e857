/** Whether the code shows that a search is meant to have exactly one match. */

import { factsFrom } from "#analysis/flow";
import {
  type Callback,
  callOn,
  contains,
  type Located,
  lyingIn,
  precedes,
  type Reader,
  variableOf,
} from "#analysis/syntax";
import { singularOf, wordsOf } from "#analysis/vocabulary";

export const IDENTITY_KEYS: readonly string[] = "id uuid guid uid pk key slug email username sku isbn".split(" ");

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

const ORDERS = /^(?:sort|sorted|toSorted|sortBy|orderBy|reverse|reversed|toReversed|skip|drop|dropWhile)$/;
const MAKES_UNIQUE =
  /^(?:distinct|uniq\w*|dedupe\w*|keys|values|entries|keySet|entrySet|getEnumConstants|allOf|Set|Map)$/;
const SAYS_FIRST = /^(?:first|any|some|earliest|latest|oldest|newest|last|next|nearest|closest|top|best|head)$/;

/** `keyOfBinding` names the property that a destructured parameter takes. */
export function evidenceOf<N extends Located>(
  reader: Reader<N>,
  match: AssumedMatch<N>,
  identityKeys: readonly string[],
  keyOfBinding: (node: N, parameter: N) => string | undefined = () => undefined,
): Evidence | undefined {
  if (isFirstMeant(reader, match) || match.steps.some((step) => MAKES_UNIQUE.test(step))) return undefined;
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
  const name = match.names.find(saysOnly);
  return name === undefined ? undefined : { kind: "name", word: name };
}

/** Whether a loop's tests, or the name of its function, would count as evidence once the loop is a call. */
export function looksLikeLookup<N extends Located>(
  reader: Reader<N>,
  tests: readonly N[],
  functionName: string,
): boolean {
  const words = tests.flatMap((test) => wordsOf(reader.textOf(test)));
  return saysOnly(functionName) || words.some((word) => IDENTITY_KEYS.includes(word));
}

/** Whether the order of the list picks the match, or a name says that any will do. */
export function isFirstMeant<N extends Located>(reader: Reader<N>, { source, steps, names }: AssumedMatch<N>): boolean {
  if (
    steps.some((step) => ORDERS.test(step)) ||
    names.some((name) => wordsOf(name).some((word) => SAYS_FIRST.test(word)))
  )
    return true;
  if (
    wordsOf(/\w*(?=(?:\(\))?$)/.exec(reader.textOf(source))?.[0] ?? "").some((word) =>
      /^(?:sorted|ordered|ranked|reversed)$/.test(word),
    )
  )
    return true;
  const reads = variableOf(reader, source)?.reads ?? [];
  return reads.slice(0, 100).some((read) => precedes(read, source) && isReordered(reader, read));
}

function isReordered<N extends Located>(reader: Reader<N>, read: N): boolean {
  const parent = reader.parentOf(read);
  const call = callOn(reader, read) ?? (parent && reader.callOf(reader.parentOf(parent) ?? parent));
  return !!call && /^(?:sort|reverse)$/.test(call.name);
}

function saysOnly(name: string): boolean {
  const words = wordsOf(name);
  const index = words.findIndex((word) => /^(?:only|single|unique|sole)$/.test(word));
  const isAdjective =
    index === 0 ||
    /^(?:get|find|fetch|load|select|pick|the|expect|require|resolve|lookup)$/.test(words[index - 1] ?? "");
  return index >= 0 && isAdjective && !/^(?:line|quoted?|click|player|page|threaded)$/.test(words[index + 1] ?? "");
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
    if (folded?.receiver && /^(?:to(?:Lower|Upper)Case|trim|toString)$/.test(folded.name))
      return keyOf(folded.receiver);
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
