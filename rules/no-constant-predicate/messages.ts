export const messages = {
  wrongOperator: "Use `{{operator}}`: as written, this is {{outcome}} for every value of `{{subject}}`.",
  settled: "Correct or remove this test: it is {{outcome}} for every value of `{{subject}}`.",
  ruledOut:
    "No element passes both this predicate and the `filter()` before it. To accept either, join them with `||`.",
  bareConstant: "Use `{{comparison}}`: `{{constant}}` alone is a constant, and is compared with nothing.",
  constantValue: "Write a comparison: `{{value}}` is always {{outcome}}, so it tests nothing in this `{{method}}()`.",
  assignment:
    "Use `===`: this `=` overwrites `{{target}}`, and `{{method}}()` then tests only whether `{{value}}` is truthy.",
  comparesNaN: "Use `Number.isNaN()`: a comparison with `NaN` is {{outcome}} for every value of `{{subject}}`.",
  comparesBoolean: "Compare the value itself: `{{subject}}` is a boolean, so this test is always {{outcome}}.",
  selfComparison: "Read another value on one side: `{{value}}` is compared with itself.",
  unreadElement: "Read `{{name}}`, or move the test out of `{{method}}()`: it gives the same answer for every element.",
  sameReturns: "Check what each path returns: all give {{outcome}}, so `{{method}}()` treats every element alike.",
  countedAnswers: "Use `filter()`: after `map()`, `count()` counts every element, whether the test holds or not.",
  noReturn: "Add a `return`: this predicate gives `undefined`, so no element passes `{{method}}()`.",
  testedPromise:
    "Await the answers with `Promise.all()` first: `{{value}}` gives a promise, which always counts as true.",
  promise:
    "Await the answers with `Promise.all()` first: this predicate gives a promise, which `{{method}}()` always counts as true.",
};

export type MessageId = keyof typeof messages;
