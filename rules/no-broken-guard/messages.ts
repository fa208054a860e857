export const messages = {
  inverted: "Turn the test round: this runs only when `{{value}}` is {{missing}}, so it always throws.",
  otherValue:
    "Test `{{value}}`: the guard tests `{{other}}` instead, so `{{getter}}()` throws when `{{value}}` is empty.",
  nullValue: "Use `isPresent()`: `{{getter}}()` never gives null, and throws when `{{value}}` is empty.",
  nullOptional: "Use `isPresent()`: an empty `{{value}}` passes the test for null, and `{{getter}}()` then throws.",
  nullSupplier:
    "Use `{{remedy}}`: `{{method}}()` calls its argument when there is no value, so this throws `NullPointerException`.",
};

export type MessageId = keyof typeof messages;
