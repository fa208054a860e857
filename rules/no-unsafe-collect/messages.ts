export const messages = {
  repeatedKey: "Give `{{collector}}()` a merge function, or use `groupingBy()`: {{reason}}, and a repeated key throws.",
  nullCollected:
    "Filter out the elements that give `null` here: `{{collector}}()` throws `NullPointerException` on a null {{part}}.",
  lostOrder: "Collect into a `{{keeper}}`: `{{loser}}` keeps no order, so the order from `sorted()` is lost.",
  unmodifiable:
    "Copy it into a new `{{copy}}` first: `{{method}}()` throws `UnsupportedOperationException` on the result of `{{maker}}()`.",
};

export type MessageId = keyof typeof messages;
