export const messages = {
  noSeed: "Give `{{method}}()` an initial value, or check the length first: it throws when `{{list}}` is empty.",
  elementAsSeed:
    "Give `{{method}}()` an initial value: without one, `{{accumulator}}` starts as the whole first element, and not as the value that is read from the others.",
  forgetsAccumulator:
    "Return {{accumulator}} on every path: where this reducer returns nothing, the next step gets `undefined`.",
  wrongValue: "Return `{{accumulator}}`: this reducer gives {{value}}, which the next step takes as its accumulator.",
  tinySeed:
    "Start from `{{lowest}}`: `{{seed}}` is the smallest positive number, so it beats 0 and every negative value.",
  nullResult: "Use `Collectors.reducing()`: `reduce()` throws a `NullPointerException` when its result is null.",
  nullCombiner:
    "Merge the two partial results: this combiner gives null, which loses both when the stream is parallel.",
  oneSidedCombiner:
    "Merge the two partial results: this combiner drops {{side}}, so elements are lost when the stream is parallel.",
  notIdentity:
    "Start from `{{identity}}`, and apply `{{seed}}` afterwards: a parallel stream starts each of its parts from the seed.",
  sharedSeed: "Use `collect()`: the parts of a parallel stream all change this one seed, at the same time.",
  notAssociative:
    "Make the stream sequential, or use `map()` and an operator such as `+`: a parallel stream also gives this reducer two partial results, which changes the answer.",
};

export type MessageId = keyof typeof messages;
