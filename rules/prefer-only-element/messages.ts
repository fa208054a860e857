export const messages = {
  byKey:
    "Use {{remedy}}: a lookup by `{{word}}` should have one match, but taking the first hides a duplicate{{onNone}}.",
  byName:
    "Use {{remedy}}: the name `{{word}}` says that there is one match, but taking the first hides a duplicate{{onNone}}.",
  asserted: "Use {{remedy}}: taking the first match hides a duplicate{{onNone}}.",
  blind: "Check for a second element: `{{name}}` promises the only one, but takes the first and ignores the rest.",
  cutToOne: "Use `{{call}}`: after a cut to one element, this check can never see a duplicate.",
  handWritten: "Use Guava's `MoreCollectors.onlyElement()`, which this collector spells out.",
};

export type MessageId = keyof typeof messages;
