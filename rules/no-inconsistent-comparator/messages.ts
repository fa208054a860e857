export const messages = {
  tie: "Return 0 for a tie: {{counterexample}}.",
  self: "Read the same key from both arguments, so that an element ties with itself: {{counterexample}}.",
  swap: "Treat both arguments alike, so that swapping them flips the sign: {{counterexample}}.",
  chain: "Compare every pair by the same keys, in the same order. This order is not transitive: {{counterexample}}.",
  constant:
    "Compare the elements, or keep their order in a list: a result that is always {{sign}} breaks the contract of sorting, and a sorted set or map then finds nothing.",
  constantForEnd:
    "Ask for the first or the last element directly: a comparator that is always {{sign}} picks one of them only by accident.",
  allTie: "Compare the elements: with a comparator that always returns 0, a sorted set or map keeps only one.",
  boolean: "Return a number: a boolean is never negative, so it cannot say that an element comes first{{example}}.",
  noResult: "Return a number on every path: {{counterexample}}.",
  unread: "Compare both arguments: this comparator never reads {{argument}}{{example}}.",
  sameSide: "Compare one argument with the other: `{{code}}` has the same value on both sides.",
  lopsided:
    "Read the same key from both arguments: `{{left}}` is set against `{{right}}`, so an element does not tie with itself.",
  measure:
    "Compare a key of each element, such as its distance from one point: this function is never negative, so it cannot say that an element comes first.",
  numbersAsText:
    "Pass `(a, b) => a - b`: with no comparator, `{{method}}()` orders numbers as text, so 10 comes before 9.",
  textSubtracted: "Use `localeCompare()`: subtracting text gives `NaN`, so nothing is sorted by `{{key}}`.",
  overflow: "Use `Integer.compare()`: {{reason}}, so this difference can overflow and get the wrong sign.",
  narrowed: "Use {{call}}: cutting a difference down to an integer loses its sign{{example}}.",
  arithmetic: "Use `Integer::compare`: `{{code}}` is no comparison, and is positive for 1 and 2 in either order.",
  random: "Use {{call}}: a comparator that answers at random breaks the contract of sorting, and shuffles unevenly.",
};

export type MessageId = keyof typeof messages;
