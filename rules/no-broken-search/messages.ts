export const messages = {
  staleFlag:
    "Reset `{{flag}}` for each element: once one element has set it, every later one gets the same answer here.",
  onePass: "Give up only after the loop: every path leaves it in its first pass, so only one element is looked at.",
  neverEntered:
    "Turn this test round, or start `{{flag}}` the other way: it is {{value}} here, so the loop never runs.",
  overwrittenFlag:
    "Combine `{{flag}}` with its earlier value: each pass overwrites it, so only the last element counts.",
  wrongIndex:
    "Read `{{list}}` at `{{inner}}`: the inner loop counts through it, but every pass reads it at the outer loop's `{{outer}}`.",
  pastTheEnd: "Keep `{{index}}` below `{{size}}`: in the {{pass}} pass it equals it, and `{{read}}` is past the end.",
  foreignValue:
    "Look for a value of type `{{held}}`: `{{method}}()` is given one of type `{{sought}}`, which never equals one.",
  wrongMiss:
    "Test for `undefined`: that is what `{{method}}()` gives when nothing matches, so this test for `{{value}}` takes a miss for a match.",
  indexAsTest:
    "Compare the result of `{{method}}()` with -1: as a test, it is true when nothing matches and false for a match at 0.",
  firstLeftOut: "Compare the result of `{{method}}()` with -1: this test takes a match at 0 for a miss.",
  splicedMiss:
    "Check the result of `{{method}}()`: it is -1 when nothing matches, and `splice()` then removes the last element.",
  splicedCount: "Give `splice()` the count 1 to remove just the match: {{outcome}}.",
  falsyMatch: "Use `{{remedy}}`: `{{method}}()` can find `{{value}}`, which this takes for a miss.",
  statefulRegex:
    "Test without the `g` flag: after a match, `{{regex}}` starts its next `test()` where that match ended, and misses matches.",
  exactOrder: "Compare the result of `{{method}}()` with 0: it gives any {{sign}} number, not just {{value}}.",
};

export type MessageId = keyof typeof messages;
