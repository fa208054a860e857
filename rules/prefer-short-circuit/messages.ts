export const messages = {
  runsOn: "Use `{{call}}`: `{{written}}()` goes through every element, though the answer may be known sooner.",
  mapsAll: "Use `find()`, and convert that one match: this filters and maps every element to keep only the first.",
  fromEnd: "Use `{{call}}`: `{{written}}()` goes through every element to reach one that is found from the end.",
  copied: "Use `{{call}}`: this copies every element into an array only to search it.",
  onlyCounted: "Use `{{call}}`: this collects the elements only to count them.",
  subset: "Use `{{call}}`: it needs no new set, and stops at the first element that decides.",
  roundabout: "Use `{{call}}`, which asks this directly.",
};

export type MessageId = keyof typeof messages;
