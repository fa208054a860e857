export const messages = {
  missingMatch: "Check the result of `{{method}}()`, or give a fallback: {{outcome}} when nothing matches.",
  missingIndex: "Check the result of `{{method}}()`: it is -1 when nothing matches, and {{outcome}}.",
  emptyOptional:
    "Use `orElse()` or `orElseThrow()`: `{{getter}}()` throws without saying why when `{{method}}()` finds nothing.",
  nullFallback:
    "Use `map()` or `orElseThrow()`: this reads from the null that `orElse()` gives when `{{method}}()` finds nothing.",
  emptyList: "Check that the list has an element first: `{{getter}}()` throws when the stream has collected none.",
};

export type MessageId = keyof typeof messages;
