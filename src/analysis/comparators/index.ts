/** Whether a comparator keeps the contract of sorting, and what order it was meant to give. */

export { diagnoseAll, type Diagnosis } from "./check.ts";
export { needsTie } from "./circumstances.ts";
export { constantSignOf } from "./constant-comparator.ts";
export type { Comparator, Destructuring, Dialect, Form } from "./dialect.ts";
export { faultyComparisonsOf, mirroredGuardsOf } from "./faulty-comparisons.ts";
export { type Criterion, intendedOrderOf } from "./intent.ts";
export type { Counterexample } from "./laws.ts";
export { ARGUMENT, isOperation, Sides, type ValueType } from "./term.ts";
export { describeCounterexample } from "./wording.ts";
