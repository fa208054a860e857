export const messages = {
  scan: "Use a `{{index}}` that is built once: `{{list}}` is searched again for each {{pass}}.",
};

export type MessageId = keyof typeof messages;
