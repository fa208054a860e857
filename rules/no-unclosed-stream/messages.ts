export const messages = {
  unclosed:
    "Use try-with-resources: `Files.{{method}}()` opens a {{resource}}, and nothing here closes it, so the handle can leak.",
};

export type MessageId = keyof typeof messages;
