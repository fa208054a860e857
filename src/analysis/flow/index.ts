/** What is known at a place, what runs after what, and what running it can disturb. */

export { inlinableReadOf, statementOpenedBy } from "./evaluation.ts";
export { alwaysJumps, alwaysLeaves, alwaysThrows, type Fact, factsAt, factsFrom, knownAt, provenAt } from "./facts.ts";
export { isLogging, mayFail, throwsIfMissing } from "./failing.ts";
export { interferenceOf, isPrivate } from "./interference.ts";
export { conditionsWithin, runsAfter, runsAgain } from "./paths.ts";
export { absentBy, isNullish, missingBy, presenceTestOf } from "./presence.ts";
export { mayAdd, mayRemove } from "./resizing.ts";
export { headOfCallback, onlyThrows, outcomesOf, returnsOf } from "./returns.ts";
export { handsOnCollector, isNamedForEffect, isRunForEffect } from "./skipped-work.ts";
