export const messages = { search: "Use `{{method}}()`: this loop does nothing but search `{{list}}`." };

export type MessageId = keyof typeof messages;
