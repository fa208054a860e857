export const TRAITS = [
  // Its place in a pipeline.
  "opens", // gives a stream of its receiver: `stream`
  "stage", // gives a pipeline or an array from one: `filter`
  "terminal", // gives a result from a pipeline: `count`
  "lazy", // a stage that an iterator has too, and runs on demand: `take`
  "consumes", // a terminal that an iterator has too, and that advances it: `find`

  // What it does with its function.
  "calls-each", // calls it for each element: `forEach`
  "tests", // it is a predicate: `filter`
  "maps", // each element gives one value: `map`
  "expands", // each element gives any number: `flatMap`
  "folds", // it also gets the result so far: `reduce`
  "compares", // it is a comparator: `sort`
  "stops-early", // may leave elements unread: `some`

  // What it looks for.
  "quantifies", // whether any, all or none match: `every`
  "finds", // one element: `findFirst`
  "finds-index", // a position, or -1: `indexOf`
  "tests-empty", // whether its argument is null or has no element: `CollectionUtils.isEmpty`
  "tests-filled", // the opposite: `CollectionUtils.isNotEmpty`
  "seeks-value", // an element that equals its argument: `includes`

  // What its result has of its receiver.
  "keeps-size", // as many elements: `map`
  "keeps-elements", // no other elements: `filter`
  "keeps-some", // not empty unless the receiver is, and no larger: `distinct`
  "keeps-holes", // the holes of a sparse array: `slice`
  "drops", // may have none left: `filter`
  "cuts", // a part, chosen by position: `slice`
  "reorders", // another order: `reverse`
  "returns-receiver", // the receiver itself: `parallel`
  "view", // the keys, values or entries: `keySet`
  "shares", // stays tied to it, so a change of one shows in the other: `subList`
  "unwraps", // the value of an optional, or else it throws: `get`

  // What else its result is.
  "of-argument", // has the elements of its first argument: `Array.from`
  "of-arguments", // has its arguments as elements: `List.of`
  "sized", // a stream whose length is known: `range`
  "endless", // a stream that need not end: `generate`
  "unique", // has no element twice: `distinct`
  "fresh", // a new object, which nothing else holds: `toArray`
  "factory", // only holds its arguments, and is taken not to fail on literals: `List.of`
  "constructs", // made by a constructor of its class, with whatever that does: a builder
  "unmodifiable", // refuses changes: `List.of`
  "nullable", // may be null, beyond being an element that is: `Matcher.group`
  "non-null", // is never null, although its type is a variable: `requireNonNull`

  // What it changes. A method with none of the first four is pure.
  "mutates", // its receiver
  "mutates-argument", // its first argument
  "acts", // something else, or it gives a new answer each time: `random`
  "functional", // whatever the function that it runs does: `Predicate.test`
  "adds", // it may make its receiver longer: `push`
  "appends", // and does so at the end: `add`
  "adds-arguments", // it puts all of its arguments in, and takes nothing out: `unshift`
  "writes-key", // it writes a map's entry for its first argument: `merge`
  "removes", // it may make its receiver shorter: `pop`
  "prints", // it calls `toString` on its arguments: `String.valueOf`
  "walks-argument", // it reads its first argument to the end, which uses up an iterator: `Promise.all`

  // What its name shows where the receiver is unknown.
  "conventional", // any object's method of this name is pure: `includes`
  "distinctive", // only its own class has a method of this name: `toLowerCase`
] as const;

export type Trait = (typeof TRAITS)[number];
