export const messages = {
  allEqual: "Use `{{method}}()`: this loop checks that every element of `{{list}}` agrees with the first.",
  unguardedSample:
    "Use `{{method}}()` alone to check that all elements agree: `{{sample}}` throws when `{{list}}` is empty.",
  unguardedSeed: "`{{seed}}` {{outcome}} when `{{list}}` is empty. Handle the empty list first{{otherwise}}.",
};

export type MessageId = keyof typeof messages;
