export const messages = {
  redundant: "Drop this check: `{{method}}()` never gives {{nothing}}.",
  meansEmpty:
    "Use `{{test}}` to tell whether the result is empty: `{{method}}()` never gives {{nothing}}, so this test is always {{outcome}}.",
  deadFallback:
    "Use `{{test}}` if the fallback is for an empty result: `{{method}}()` never gives {{nothing}}, so it is never used.",
};

export type MessageId = keyof typeof messages;
