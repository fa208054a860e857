export const messages = {
  collects: "Use {{methods}}: this loop does nothing but build `{{result}}` from `{{source}}`.",
};

export type MessageId = keyof typeof messages;
