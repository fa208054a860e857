export const messages = {
  shifts: "Use {{better}}: each `{{call}}` moves all that `{{result}}` holds so far, which takes quadratic time.",
  joins: "Use `Collectors.joining()`: each step copies all the text so far, which takes quadratic time.",
  copies: "Use {{better}}: each step copies all that `{{result}}` holds so far, which takes quadratic time.",
  nests: "Use `flatMap()`: each `concat()` nests the stream one level deeper, and a long chain overflows the stack.",
};

export type MessageId = keyof typeof messages;
