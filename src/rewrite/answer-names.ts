/** Names for what a rewrite takes from a list: whether it has an element, or one of its elements. */

import { type Located, pipelineEndingAt, type Reader } from "#analysis/syntax";
import { elementNamesFor, nameOfOneIn, says, wordsOf } from "#analysis/vocabulary";

/** `hasErrors` for `errors` and `numErrors`. A name that is no noun, such as `checkIfKnown`, stays. */
export function presenceNameFor(name: string): string {
  if (says(name, "reads-as-answer")) return name;
  const words = wordsOf(name).filter(
    (word) => !/^(?:all|any|count|num|number|of|nb?|total|len|length|size|opt\w*)$/.test(word),
  );
  const saysNothing =
    words.join("").length < 3 || /^(?:filtered|found|matching|matched|first|res|results?)$/.test(words.join(""));
  return saysNothing ? "hasMatch" : `has${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("")}`;
}

/** `admin` for `admins`. */
export function matchNamesFor(name: string): [string, ...string[]] {
  const singular = nameOfOneIn(name);
  return singular ? [singular, "match", "found"] : ["match", "found"];
}

/** `user` for `users.filter(p)`. */
export function namesOfElement<N extends Located>(reader: Reader<N>, list: N): [string, ...string[]] {
  const { source } = pipelineEndingAt(reader, list, ({ name }) => /^(?:filter|slice|concat)$/.test(name));
  const [best = "item", ...others] = elementNamesFor(reader.textOf(source));
  return [best, ...others];
}
