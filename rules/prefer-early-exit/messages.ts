export const messages = {
  settled: "Use `{{remedy}}`: this loop goes on after {{names}} settled.",
  countsAll:
    "Use `{{remedy}}`: `{{name}}` only tells whether every element passes, which the first that fails settles.",
  reduce: "Use `{{method}}()`: this `reduce()` goes on after its answer is settled.",
  lostReturn: "Use `{{remedy}}`: this `return` leaves only the callback, so `forEach()` drops its value and goes on.",
};

export type MessageId = keyof typeof messages;
