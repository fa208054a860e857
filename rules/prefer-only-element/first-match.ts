import type { Evidence } from "#analysis/lists";
import { contains, type Located, type Reader } from "#analysis/syntax";
import { says, wordsOf } from "#analysis/vocabulary";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";
import type { Options } from "./options.ts";

interface Advice {
  readonly remedy: string;
  /** Whether the code throws an error of its own when nothing matches. */
  readonly explainsMiss: boolean;
  /** The miss is tested for, so only a guess about duplicates is left. */
  readonly isGuess: boolean;
}

export function messageFor<N>(
  evidence: Evidence<N> | undefined,
  { remedy, explainsMiss, isGuess }: Advice,
  { reportAll }: Options,
): Omit<Finding<MessageId>, "at"> {
  const onNone = explainsMiss ? "" : ", and a miss fails without saying what was sought";
  const data = { word: evidence?.word ?? "", remedy, onNone };
  if (!evidence) return { messageId: "asserted", data };
  if (evidence.kind === "name") return { messageId: "byName", data };
  if (evidence.kind === "role") return { messageId: "byName", data, skipsTests: !reportAll, isPedantic: true };
  return { messageId: "byKey", data, skipsTests: !reportAll, isPedantic: isGuess };
}

/** Words and code in turn: `["no user with id ", "id"]`. */
export type Wording = readonly [words: string, code?: string];

/** ` with name ` and the code of the name, where that can be read again beside the search. */
export function criterionOf<N extends Located>(
  reader: Reader<N>,
  evidence: Evidence<N> | undefined,
  place: Located,
): Wording {
  const value = evidence?.value;
  if (!value) return [""];
  const key = wordsOf(evidence.word).join(" ");
  const [code, sought] = [reader.textOf(reader.unwrap(value)), reader.expressionOf(value)];
  if (says(key, "confidential")) return [` with this ${key}`];
  if (sought.kind === "constant" && /^[\w .:/-]+$/.test(String(sought.value)))
    return [` with ${key} ${String(sought.value)}`];
  const isPlain = /^[\w$#]+(?:[?!]?\.[\w$#]+(?:\(\))?)*$/.test(code) && reader.effectsOf(value).length === 0;
  return isPlain && contains(place, value) ? [` with ${key} `, code] : [` with this ${key}`];
}

/** An id is made to be unique. Where its miss is handled, a check for a second match would be dead code. */
export function isGeneratedKey<N>(evidence: Evidence<N> | undefined): boolean {
  return says(evidence?.word, "generated-key");
}
