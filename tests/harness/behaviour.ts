import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { INPUTS } from "./inputs.ts";

/** Adds to a case's problems what compiling and running left in `directory`. */
export function checkBehaviour(linted, directory) {
  const read = ({ id }, extension) => {
    const path = join(directory, `${id}.${extension}`);
    return existsSync(path) ? readFileSync(path, "utf8") : undefined;
  };
  for (const version of linted.versions) {
    const error = read(version, "error");
    if (error) linted.fail(version, error);
  }
  for (const { expected, actual } of linted.comparisons) {
    if (read(expected, "error") || read(actual, "error")) continue;
    const [wanted, got] = [expected, actual].map((version) => read(version, "outcomes").split("\n"));
    const difference = firstDifference(wanted, got, expected.isWant, linted.testCase.stopsEarly);
    if (difference) linted.fail(actual, `does not behave as ${expected.label}\n${difference}`);
  }
}

function firstDifference(wanted, got, isWant, stopsEarly) {
  // A want block says when to throw, and leaves the class to the rule.
  const essence = (outcome) => (isWant ? outcome.replace(/^throws [^;]*/, "throws") : outcome);
  const isAvoidedThrow = (index) =>
    stopsEarly && wanted[index].startsWith("throws") && got[index].startsWith("returns");
  const index = INPUTS.findIndex((_, at) => essence(wanted[at]) !== essence(got[at]) && !isAvoidedThrow(at));
  if (index < 0) return undefined;
  return `  input:    ${JSON.stringify(INPUTS[index])}\n  expected: ${wanted[index]}\n  actual:   ${got[index]}`;
}
