import { anyWord, oneOf, type Pattern } from "./words.ts";

export const IDENTITY_KEYS: readonly string[] = "id uuid guid uid pk key slug email username sku isbn".split(" ");

/** What the name of a property says of its values. */
export const OF_KEYS = {
  distinct: anyWord("id uid uuid seq seqno sequence serial index ordinal order position key name hash"),
  "names-entry": oneOf("id uid uuid name key slug path url title label description action toString"),
} satisfies Record<string, Pattern>;
