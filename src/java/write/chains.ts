import type { Located } from "#analysis/syntax";
import { type JavaFile, type JavaNode } from "#java/syntax";
import {
  type Code,
  indentAt,
  indentUnitOf,
  lineEndOf,
  madeOf,
  Precedence,
  textOf,
  verdictOf,
  within,
  write,
} from "#rewrite";
import { stepsOf } from "./steps.ts";

const LONGEST_CHAIN = 84;
const LONGEST_CALL = 104;

/** Calls on a receiver: on one line, or where that would be long, each step after the first on its own. */
export function chain(file: JavaFile, at: Located, receiver: Code, steps: readonly (Code | string)[]): Code {
  const parts = [within(Precedence.primary, receiver), ...steps.map(textOf)];
  const indent = indentAt(file.text, at.range[0]);
  const own = steps[0] === "stream()" ? 2 : 1;
  const longest = parts.length <= own + 1 ? LONGEST_CALL : LONGEST_CHAIN;
  const fits = indent.length + parts.join(".").length <= longest || parts.length <= own;
  const lineBreak = fits ? "" : lineEndOf(file.text) + indent + indentUnitOf(file.text).repeat(2);
  return madeOf([receiver, ...steps], [parts.slice(0, own).join("."), ...parts.slice(own)].join(`${lineBreak}.`));
}

/** `orElse(value)`, or `orElseGet` where working the value out beforehand could be seen. */
export function fallbackStep(file: JavaFile, value: JavaNode, at: JavaNode): Code {
  const steps = stepsOf(file);
  const eager = steps.eager(value);
  return verdictOf(eager.caveats ?? []) === "autofix"
    ? write`orElse(${eager})`
    : write`orElseGet(${steps.callback([], steps.printer.code(value), at)})`;
}
