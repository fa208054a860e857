export const messages = {
  perElement: "Use one `{{batch}}` for the whole list: this asks the database once for each element.",
};

export type MessageId = keyof typeof messages;
