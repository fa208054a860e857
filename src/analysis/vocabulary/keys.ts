import { anyWord, lastWords, oneOf, type Pattern } from "./words.ts";

export const IDENTITY_KEYS: readonly string[] = "id uuid guid uid pk key slug email username sku isbn".split(" ");

/** What the name of a property says of its values. */
export const OF_KEYS = {
  distinct: anyWord("id uid uuid seq seqno sequence serial index ordinal order position key name hash"),
  /** A `long` of this name may well lie more than an `int` from another. It is asked of a stretch of code. */
  "exceeds-int": anyWord(`time timestamp stamp date millis ms nanos? micros epoch modified created updated at
    hash bits bytes size length`),
  "names-kind": anyWord("kind type class category group status state"),
  "names-entry": oneOf("id uid uuid name key slug path url title label description action toString"),
  "foreign-key": /[a-z\d](?:Id|ID|Uuid|UUID|Fk)$|_(?:id|uuid|fk)$/,
  /** Many elements are expected to have the same value. */
  "shared-by-many": lastWords(`status state kind category group parent owner author creator customer user tenant role
    level priority severity colou?r age gender size length count amount price score weight active enabled visible
    selected checked mode tag tag_name node_name node_type class typename`),
  /** Its value does not belong in an error message. */
  confidential: anyWord("secret password passphrase token hash credentials? session api ssn pin"),
} satisfies Record<string, Pattern>;
