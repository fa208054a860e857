import { precedes } from "#analysis/syntax";
import type { JavaFile, JavaNode } from "#java/syntax";
import { type Code, member, verdictOf, write } from "#rewrite";
import { stepsOf } from "./steps.ts";

export function chain(receiver: Code, steps: readonly (Code | string)[]): Code {
  return steps.reduce<Code>((code, step) => member(code, step), receiver);
}

/** `orElse(value)`, or `orElseGet` where working the value out beforehand could be seen. */
export function fallbackStep(file: JavaFile, value: JavaNode, at: JavaNode): Code {
  const steps = stepsOf(file);
  // A variable's first value was worked out whether it was used or not.
  if (precedes(value, at))
    return write`orElse(${steps.skipping(steps.printer.code(value), file.effectsOf(value), "The first value")})`;
  const eager = steps.eager(value);
  return verdictOf(eager.caveats ?? []) === "autofix"
    ? write`orElse(${eager})`
    : write`orElseGet(${steps.callback([], steps.printer.code(value), at)})`;
}
