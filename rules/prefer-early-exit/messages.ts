export const messages = {
  settled: "Use `{{remedy}}`: this loop goes on after {{names}} settled.",
  keepsMatch:
    "Stop at the match with `break`: this loop goes on after it has set `{{name}}`, and a second match would silently replace the first.",
  wholeTree:
    "Use `for…of`, and return the match from each level: this `forEach()` walks the rest of the tree after it has set `{{name}}`.",
  keepsLast: "Use `{{method}}()`: this loop goes through every element to leave the last match in `{{name}}`.",
  countsAll:
    "Use `{{remedy}}`: `{{name}}` only tells whether every element passes, which the first that fails settles.",
  reduce: "Use `{{method}}()`: this `reduce()` goes on after its answer is settled.",
  lostReturn: "Use `{{remedy}}`: this `return` leaves only the callback, so `forEach()` drops its value and goes on.",
};

export type MessageId = keyof typeof messages;
