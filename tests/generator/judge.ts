import type { Linter } from "eslint";
import { applyFix } from "../harness/edits.ts";
import type { Program, Source } from "./compose.ts";

export interface Execution {
  /** Why it does not compile. */
  error?: string;
  /** For each input: `returns …` or `throws …`, then `; effects …; state …`. */
  outcomes?: string[];
}

/** Lints, compiles and runs many sources at a time. */
export interface Platform {
  lint(sources: Source[]): Promise<Linter.LintMessage[][]>;
  execute(units: (Source & { runs: boolean })[]): Promise<Execution[]>;
  close(): void;
}

export interface Fault {
  /** The same for faults that are alike. */
  kind: string;
  rules: string[];
  detail: string;
  rewritten: string;
}

export interface Verdict {
  program: Program;
  /** Empty unless the program compiles and gets an autofix. */
  fixedBy: string[];
  suggestions: number;
  /** Why a program with a rewrite was of no use. */
  rejection?: string;
  faults: Fault[];
}

const MOST_PASSES = 10;

/** Their fixes may avoid an exception that only a skipped element would have raised. */
const STOP_EARLY = ["prefer-early-exit", "prefer-short-circuit", "prefer-min-max", "no-first-element-seed"];

/** It comes last however far the program got. */
const LOG_OF_FINALLY = /[^|]*\bdone\b[^|]*\|$/;

export async function judge(programs: Program[], platform: Platform): Promise<Verdict[]> {
  const trials = await rewrite(programs, platform);
  const units = trials.map(({ program, text, rules, suggestions, stop }) => {
    const runs = rules.size > 0;
    if (!runs && !stop && suggestions.length === 0) return [];
    const compiled = suggestions.map((suggestion) => ({ ...program, text: suggestion.text, runs: false }));
    return [{ ...program, runs }, ...compiled, ...(runs ? [{ ...program, text, runs }] : [])];
  });
  const executions = await platform.execute(units.flat());

  const verdicts: Verdict[] = [];
  for (const [at, { program, text, rules: applied, suggestions, stop }] of trials.entries()) {
    const [before, ...others] = executions.splice(0, units[at].length);
    const rejected = { program, fixedBy: [], suggestions: 0, rejection: before?.error, faults: [] };
    if (!before || before.error) {
      verdicts.push(rejected);
      continue;
    }
    const rules = [...applied].sort();
    const fault = stop ?? (rules.length > 0 ? difference(before, others.at(-1)!, rules) : undefined);
    if (fault?.kind.includes("changes the") && (await isErratic(program, before, platform))) {
      verdicts.push({ ...rejected, rejection: "two runs of it differ" });
      continue;
    }
    const faults = suggestions.flatMap(({ rule, text: rewritten }, index) => {
      const { error } = others[index];
      return error ? [{ kind: `a suggestion ${compileKind(error)}`, detail: error, rules: [rule], rewritten }] : [];
    });
    if (fault) faults.push({ ...fault, rules, rewritten: text });
    verdicts.push({ program, fixedBy: rules, suggestions: suggestions.length, faults });
  }
  return verdicts;
}

/** A `HashSet` of objects that have no `hashCode` prints them in another order on each run. */
async function isErratic(program: Program, first: Execution, platform: Platform): Promise<boolean> {
  if (!program.text.includes("new HashSet")) return false;
  const again = await platform.execute([
    { ...program, runs: true },
    { ...program, runs: true },
  ]);
  return again.some(({ outcomes }) => String(outcomes) !== String(first.outcomes));
}

/** Does what `--fix` does, one pass over all programs at a time, so that they can share a type checker. */
async function rewrite(programs: Program[], platform: Platform) {
  const trials = programs.map((program) => ({
    program,
    text: program.text,
    rules: new Set<string>(),
    suggestions: [] as { rule: string; text: string }[],
    stop: undefined as { kind: string; detail: string } | undefined,
  }));
  for (let pass = 0, open = trials; open.length > 0; pass++) {
    const results = await platform.lint(open.map(({ program, text }) => ({ ...program, text })));
    open = open.filter((trial, at) => {
      const messages = results[at];
      const fatal = messages.find((message) => message.fatal)?.message;
      if (fatal) trial.stop = { kind: `cannot be linted: ${fatal.split("\n")[0]}`, detail: fatal };
      for (const message of pass === 0 ? messages : []) {
        for (const { fix } of message.suggestions ?? []) {
          trial.suggestions.push({ rule: ruleOf(message), text: applyFix(trial.text, fix) });
        }
      }
      const fixes = fixesOfOnePass(messages);
      if (fixes.length > 0 && pass === MOST_PASSES) trial.stop = { kind: "does not settle", detail: fixes[0].message };
      if (trial.stop) return false;
      for (const message of fixes.reverse()) {
        trial.text = applyFix(trial.text, message.fix!);
        trial.rules.add(ruleOf(message));
      }
      return fixes.length > 0;
    });
  }
  return trials;
}

function fixesOfOnePass(messages: Linter.LintMessage[]): Linter.LintMessage[] {
  let end = -1;
  return messages
    .filter(({ fix }) => fix)
    .sort(({ fix: a }, { fix: b }) => a!.range[0] - b!.range[0] || a!.range[1] - b!.range[1])
    .filter(({ fix }) => {
      if (fix!.range[0] <= end) return false;
      end = fix!.range[1];
      return true;
    });
}

function ruleOf({ ruleId }: Linter.LintMessage): string {
  return ruleId!.replace("streamwise/", "");
}

function compileKind(error: string): string {
  return `does not compile (${error.split(":")[0]})`;
}

function difference(before: Execution, after: Execution, rules: string[]) {
  if (after.error) return { kind: `the fix ${compileKind(after.error)}`, detail: after.error };
  const stopsEarly = rules.some((rule) => STOP_EARLY.includes(rule));
  for (const [at, expected] of before.outcomes!.entries()) {
    const actual = after.outcomes![at] ?? after.outcomes![0];
    if (actual === expected) continue;
    const [was, is] = [expected, actual].map(partsOf);
    const goesFurther = is.verb === "returns" || is.effects.startsWith(was.effects.replace(LOG_OF_FINALLY, ""));
    if (stopsEarly && was.verb === "throws" && goesFurther) continue;
    const part = (["result", "effects", "state"] as const).find((name) => was[name] !== is[name]);
    const kind = was.verb === is.verb ? `changes the ${part}` : `${is.verb} where the original ${was.verb}`;
    return { kind: `the fix ${kind}`, detail: `before: ${expected}\nafter:  ${actual}` };
  }
  return undefined;
}

function partsOf(outcome: string) {
  const [result, effects = "", state] = outcome.split(/; (?:effects|state) /);
  return { verb: result.split(" ")[0], result, effects, state };
}
