export const messages = {
  callersList: "Use `{{copy}}`: `{{method}}()` works in place, so it also reorders `{{list}}` for the caller.",
  noCopy: "Use `{{copy}}`: `{{method}}()` makes no copy, so it also reorders `{{list}}`, which is used again.",
  unmodifiable:
    "Use `new ArrayList<>(…)`: `{{maker}}()` gives an unmodifiable list, on which `{{method}}()` throws `UnsupportedOperationException`.",
};

export type MessageId = keyof typeof messages;
