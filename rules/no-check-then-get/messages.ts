export const messages = {
  checkThenGet: "Use `{{remedy}}`: it does the work of this `{{check}}()` and the `{{get}}()` after it.",
  filterThenGet: "Use `flatMap(Optional::stream)`: it drops the empty optionals and unwraps the others in one step.",
  searchTwice: "Use one `{{search}}()` and test its result: this `{{check}}()` makes the same search first.",
};

export type MessageId = keyof typeof messages;
