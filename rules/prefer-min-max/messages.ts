export const messages = {
  sortedForOne: "Use `{{call}}`: this sorts every element to take only the {{end}}, which one pass finds.",
  sortedForFew: "Use Guava's `{{call}}`: this sorts every element to keep only the first few.",
};

export type MessageId = keyof typeof messages;
