import { anyWord, firstWord, type Pattern } from "./words.ts";

/** What the name of a variable or a constant says of its value. */
export const OF_VALUES = {
  "says-last": anyWord("last latest newest final previous prev recent current"),
  "reads-as-answer": anyWord("checks? if is are has have can should exists? contains? already present"),
  unused: /^(?:unused|ignored)/,
  sum: /sum|total|amount/i,
  "never-negative": anyWord(`length len size width height distance dist radius count duration elapsed time area weight
    probability price age`),
  neutral: anyWord("identity neutral zero unit empty"),
  /** A list that is worked through, and may grow on the way. */
  "work-list": anyWord("queue stack worklist work pending todo frontier"),
  /** A record of the elements that a search has come by. */
  trail: anyWord("seen visited tried attempts? attempted checked examined searched candidates trace path last current"),
  /** A Java constant that may well be another name for one of the same class. */
  "aliases-constant": /^(?:DEFAULT|MIN|MAX|FIRST|LAST|LATEST)(?:_|$)/,
  /** The same for a member of a script's enum, which may be spelled in any case. */
  "aliases-member": /^(?:default|min|max|first|last)/i,
  /** It holds what a search has found. */
  match: anyWord("found match(?:e[sd]|ing)? exists?|existing"),
  /** A flag that tells of one element, even where no search sets it. */
  repeat: anyWord("dupe?|duplicated?|exists?"),
  /** A flag that gives the outcome of a search or a check. */
  verdict: anyWord(`found find match(?:e[sd])? exists? contain(?:s|ed)? present missing absent known dupe?|duplicated?
    unique (?:in)?valid ok(?:ay)? success(?:ful)? succeeded passed allowed same equals? flag hit`),
  /** A flag that sums up many checks. */
  summary: anyWord("all any result res ret changed modified failed errors?"),
  /** A flag that holds where every check does. */
  "all-hold": anyWord("all valid ok(?:ay)? success(?:ful)? succeeded passed same equals?"),
  property: firstWord("is has can should needs"),
  /** A flag that tells how things stand after the latest element. */
  state:
    anyWord(`last prev(?:ious)? latest current final trailing ends? ended ending was now still more next open(?:ed)?
    closed on off active enabled running visible locked in inside state done finished complete`),

  // These are asked of a stretch of code.
  /** Numbers that start above 0. */
  "never-zero": anyWord(
    "\\w?ids? keys? ports? years? codes? status(?:es)? pages? lines? days? versions? timestamps? sizes? widths? heights? limits? rates? ratios? scales?",
  ),
  /** A flag that is meant to stay set, or what sets one. */
  latch:
    anyWord(`start(?:s|ed)? beg[iu]n reached past after before since until ever once first any some yet sticky latch
    prev(?:ious)? earlier later rest remaining subsequent onwards? stays? done finished end(?:ed)? stop(?:s|ped)? abort(?:ed)?
    cancel(?:l?ed)? errors? fail(?:ed|ures?)? changed dirty warned logged printed reported inside section
    markers? sentinels? headers? delimiters? separators? terminators? cursors? anchors? checkpoints?`),
  secret: anyWord("secrets? passwords? passphrase passcode hmac mac digest otp csrf plaintext ciphertext"),
  /** A doc comment tells of a change to the list that the function is given. */
  "documents-reorder":
    /\bin[- ]?(?:place|situ)\b|\bmutat|\bdestructive|side[- ]effect|original order|\b(?:sorts|reverses|reorders|shuffles|modifies) (?:the|its|this)\b|\b(?:will be|gets) (?:sorted|reversed|reordered|shuffled|modified)/i,
  "constant-time": /constant.?time|time.?constant|timing|side.?channel|(?:secure|safe|slow).?(?:equal|compare)/i,
  "imports-cryptography":
    /^\s*(?:package|import|const)\b.*\b(?:crypto|security\.(?:provider|rsa|ec|ssl)|SecureRandom)\b/m,
} satisfies Record<string, Pattern>;
