export const messages = {
  negative:
    "Use `{{call}}`: a comparator that is always negative breaks the contract of sorting, and reverses only by accident.",
  positive:
    "Use `{{call}}`, or drop the sort: a comparator that is always positive breaks the contract of sorting, and {{outcome}}.",
  zero: "Drop the sort, or use `{{call}}`: a comparator that always returns 0 leaves the order as it is.",
  byIndex: "Use `{{call}}`: sorting by descending index only reverses the list.",
  countdown: "Count down with arithmetic on the range: this sorts numbers that are already in order.",
  reversedRange: "Use `reverse()`: this sorts numbers that are already in order.",
  overridden:
    "Reverse the first comparator, or drop its sort: this sorts again by natural order, so the earlier order is lost.",
  misnamed:
    "Use `{{call}}`, or rename `{{name}}`: this sorts in descending order, which reverses only a list that is already sorted.",
};

export type MessageId = keyof typeof messages;
