import { anyWord, type Pattern } from "./words.ts";

/** What the name of a variable or a constant says of its value. */
export const OF_VALUES = {
  "reads-as-answer": anyWord("check\\w* if is are has have can should exists? contains? already present"),
  unused: /^(?:unused|ignored)/,
  sum: /sum|total/i,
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

  // These are asked of a stretch of code.
  secret: anyWord("secrets? passwords? passphrase passcode hmac mac digest otp csrf plaintext ciphertext"),
  /** A doc comment tells of a change to the list that the function is given. */
  "documents-reorder":
    /\bin[- ]?(?:place|situ)\b|\bmutat|\bdestructive|side[- ]effect|original order|\b(?:sorts|reverses|reorders|shuffles|modifies) (?:the|its|this)\b|\b(?:will be|gets) (?:sorted|reversed|reordered|shuffled|modified)/i,
  "constant-time": /constant.?time|time.?constant|timing|side.?channel|(?:secure|safe|slow).?(?:equal|compare)/i,
  "imports-cryptography":
    /^\s*(?:package|import|const)\b.*\b(?:crypto|security\.(?:provider|rsa|ec|ssl)|SecureRandom)\b/m,
} satisfies Record<string, Pattern>;
