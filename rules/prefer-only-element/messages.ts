export const messages = {
  byKey: "Use {{remedy}}: a lookup by `{{word}}` should have one match, and taking the first hides a duplicate.",
  byName: "Use {{remedy}}: the name `{{word}}` says that there is one match, and taking the first hides a duplicate.",
  asserted: "Use {{remedy}}: this takes the first match as if it were the only one.",
  cutToOne: "Use `{{call}}`: after a cut to one element, this check can never see a duplicate.",
  handWritten: "Use Guava's `MoreCollectors.onlyElement()`, which this collector spells out.",
};

export type MessageId = keyof typeof messages;
