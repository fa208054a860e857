import { evidenceOfLoop, type Search } from "#analysis/loops";
import type { Located, Reader } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import type { Finding } from "#rule";
import { messageFor } from "./first-match.ts";
import type { MessageId } from "./messages.ts";
import type { Options } from "./options.ts";

/** `for (const codec of codecs) if (codec.name === name) return codec; throw …;` */
export function* lookupLoop<N extends Located>(
  reader: Reader<N>,
  search: Search<N>,
  functionName: string,
  options: Options,
): Generator<Finding<MessageId>> {
  const keys = [...IDENTITY_KEYS, ...options.identityKeys];
  const evidence = options.reportAll ? evidenceOfLoop(reader, search, functionName, keys) : undefined;
  const advice = { remedy: "a filter and check that it keeps one element", explainsMiss: true, isGuess: false };
  if (evidence) yield { at: search.action, ...messageFor(evidence, advice, options) };
}
