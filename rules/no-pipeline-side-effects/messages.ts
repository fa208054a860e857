export const messages = {
  usedAsLoop: "Use `{{remedy}}`, or use the result: `{{method}}()` builds a value that is dropped.",
  dropped: "Use the result of `{{method}}()`: it leaves `{{source}}` as it is, so this statement does nothing.",
  droppedPromises:
    "Use `await Promise.all(…)`: nothing waits for the promises that this `map()` makes, or sees them fail.",
  neverRuns: "End with `forEach()` or another terminal: `{{method}}()` is lazy, so this pipeline never runs.",
  changesSource: "Use {{remedy}}: this changes `{{source}}` while `{{method}}()` walks it, {{outcome}}.",
  changedInLoop: "Use {{remedy}}: this changes `{{source}}` while the loop walks it, {{outcome}}.",
  skipsNext:
    "Use `{{remedy}}`, or loop backwards: this moves the next element of `{{source}}` to index `{{index}}`, and the loop skips it.",
  notAwaited:
    "Use `for…of` with `await`, or `await Promise.all()` over a `map()`: `forEach()` does not wait for an async callback, so {{outcome}}.",
  noPromises: "Return the promise from this callback: as it is, `Promise.{{method}}()` has nothing to wait for.",
  skippedByCount:
    "Use `forEach()` for the effect: `count()` may take the size from the source, and never run this `{{method}}()`.",
  skippedByStopping:
    "Use `forEach()` for the effect: `{{terminal}}()` stops early, so this `{{method}}()` runs for only some elements.",
  race: "Use `{{remedy}}`: a parallel stream changes `{{target}}` from several threads, and it is not thread-safe.",
  unorderedGenerator:
    "Use `StreamSupport.stream()` with an `ORDERED` spliterator, or a range of indexes: `generate()` makes an unordered stream, which need not keep the order of `{{iterator}}`.",
  changesElements: "Return a copy, or use `forEach()`: this `{{method}}()` changes the elements of `{{source}}`.",
};

export type MessageId = keyof typeof messages;
