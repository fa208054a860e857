export const messages = {
  sortedForOne: "Use `{{call}}`: this sorts every element to take only the {{end}}, which one pass finds.",
};

export type MessageId = keyof typeof messages;
