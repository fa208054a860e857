export const messages = {
  wrongOperator: "Use `{{operator}}`: as written, this is {{outcome}} for every value of `{{subject}}`.",
  settled: "This test is {{outcome}} for every value of `{{subject}}`.",
  ruledOut:
    "No element passes both this predicate and the `filter()` before it. To accept either, join them with `||`.",
  bareConstant: "Use `{{comparison}}`: `{{constant}}` alone is a constant, and is compared with nothing.",
  constantValue: "`{{value}}` is always {{outcome}}, so it tests nothing in this `{{method}}()`.",
  comparesNaN: "Use `Number.isNaN()`: a comparison with `NaN` is {{outcome}} for every value of `{{subject}}`.",
  comparesBoolean: "Compare the value itself: `{{subject}}` is a boolean, so this test is always {{outcome}}.",
  selfComparison: "`{{value}}` is compared with itself. One side should read another value.",
  unreadElement: "This predicate never reads `{{name}}`, so `{{method}}()` gets the same answer for every element.",
  sameReturns: "Every path of this predicate gives {{outcome}}, so `{{method}}()` tells no elements apart.",
  noReturn: "Add a `return`: this predicate gives `undefined`, so no element passes `{{method}}()`.",
  promise:
    "Await the answers with `Promise.all()` first: `{{method}}()` takes the promise that this predicate gives for true.",
};

export type MessageId = keyof typeof messages;
