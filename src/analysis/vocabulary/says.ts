import { OF_CALLS } from "./calls.ts";
import { OF_KEYS } from "./keys.ts";
import { OF_LISTS } from "./lists.ts";
import { OF_VALUES } from "./values.ts";

const VOCABULARY = { ...OF_CALLS, ...OF_LISTS, ...OF_KEYS, ...OF_VALUES };

/** Whether a name suggests something. It is a guess, so it may quiet or word a finding, and a body overrules it. */
export function says(name: string | undefined, meaning: keyof typeof VOCABULARY): boolean {
  return name !== undefined && VOCABULARY[meaning].test(name);
}
