export const messages = {
  missingMatch: "Check the result of `{{method}}()`, or give a fallback: {{outcome}} when nothing matches.",
  missingIndex: "Check the result of `{{method}}()`: it is -1 when nothing matches, and {{outcome}}.",
  emptyOptional:
    "Use `orElse()` or `orElseThrow()`: `{{getter}}()` throws without saying why when `{{method}}()` finds nothing.",
  nullFallback:
    "Use `map()` or `orElseThrow()`: this reads from the null that `orElse()` gives when `{{method}}()` finds nothing.",
  emptyList:
    "Use `findFirst()` with `orElse()` or `orElseThrow()`: `{{getter}}()` throws when the collected list is empty.",
};

export type MessageId = keyof typeof messages;
