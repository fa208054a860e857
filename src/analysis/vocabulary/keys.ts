import { anyWord, lastWords, oneOf, type Pattern } from "./words.ts";

export const IDENTITY_KEYS: readonly string[] = "id uuid guid uid pk key slug email username sku isbn".split(" ");

const ONE_WIDTH = anyWord("years? weekdays? digits? timestamps? ids?");

/** What the name of a property says of its values. */
export const OF_KEYS = {
  distinct: anyWord("id uid uuid seq seqno sequence serial index ordinal order position key name hash"),
  /** A `long` of this name may well lie more than an `int` from another. It is asked of a stretch of code. */
  "exceeds-int": anyWord(`time timestamp stamp date millis ms nanos? micros epoch modified created updated at
    hash bits bytes size length`),
  /** Numbers that sort as their text does, or whose order is of no account. It is asked of a stretch of code. */
  "of-one-width": { test: (code) => /getTime|Date\.|getDay\b|OfWeek/.test(code) || ONE_WIDTH.test(code) },
  text: lastWords("name title label description surname username email city country"),
  /** Such a text is never a number, as the name of a file or the label of an axis may be. */
  words: lastWords("(?:first|last|full|display|user|nick)_?name surname description email city country"),
  "names-kind": anyWord("kind type class category group status state"),
  /** It leads from a part to a whole that has many such parts. */
  "names-parent": lastWords(`parent owner order project category group department dept team company customer author
    organi[sz]ation org tenant country region brand vendor supplier publisher manufacturer warehouse school invoice`),
  /** A class whose objects each stand for one other object, or link two. */
  "names-link": oneOf(`links? mappings? memberships? members? relations? relationships? associations? assignments?
    subscriptions? permissions? grants? roles? rights? access(?:es)? wrappers? holders? results? responses? pairs? tuples?
    views? dtos? vos? infos? details? contexts? configs? configurations? settings? stats? statistics totals? counts? nodes?
    refs? references? favou?rites? hits? data states? status(?:es)? models? balances? scores? summar(?:y|ies) entr(?:y|ies)`),
  "names-entry": oneOf("id uid uuid name key slug path url title label description action toString"),
  "foreign-key": /[a-z\d](?:Id|ID|Uuid|UUID|Fk)$|_(?:id|uuid|fk)$/,
  /** The protocol lets several of these have one name. */
  "repeats-names": lastWords("headers cookies"),
  "generated-key": lastWords("id uid uuid guid token"),
  "names-one": lastWords("id key name"),
  /** A flag that is true for one element. */
  "held-by-one": lastWords("default primary main preferred current"),
  /** Many elements are expected to have the same value. */
  "shared-by-many": lastWords(`status state kind category group parent owner author creator customer user tenant role
    currency level priority severity colou?r age gender size length count amount price score weight active enabled visible
    selected checked mode tag tag_name node_name node_type class typename`),
  /** Its value does not belong in an error message. */
  confidential: anyWord("secret password passphrase token hash credentials? session api ssn pin"),
} satisfies Record<string, Pattern>;
