import type { ESLint, Rule } from "eslint";
import { nameFromHere } from "../files/roots.ts";
import type { Linter } from "../lint/linter.ts";
import { complain } from "../output/terminal.ts";
import { applyFixes, textOf } from "./rewrites.ts";

const SPARE_PASSES = 10;

/** Rewrites a file's text until nothing is left to take. ESLint's own loop takes no suggestion, and ends after ten passes. */
export async function rewriteAll(
  found: ESLint.LintResult,
  suggested: readonly string[],
  linter: Pick<Linter, "lintAs">,
): Promise<ESLint.LintResult> {
  let result = found;
  for (let pass = 0; pass < 2 * found.messages.length + SPARE_PASSES; pass++) {
    const fixes = nextFixes(result, suggested);
    const next = fixes.length > 0 ? await tryFixes(result, fixes, linter) : undefined;
    if (!next) break;
    result = next;
  }
  return result;
}

/** The file after some fixes, unless they break it. */
export async function tryFixes(
  result: ESLint.LintResult,
  fixes: readonly Rule.Fix[],
  linter: Pick<Linter, "lintAs">,
): Promise<ESLint.LintResult | undefined> {
  const next = await linter.lintAs(result.filePath, applyFixes(textOf(result), fixes));
  const failure = next.messages.find(({ fatal }) => fatal);
  if (!failure) return next;
  complain(`Left out a rewrite of ${nameFromHere(result.filePath)}, which would end in this: ${failure.message}`);
  return undefined;
}

/** Suggestions come one at a time, as in an editor, since two of them may each declare the same helper. */
function nextFixes({ messages }: ESLint.LintResult, suggested: readonly string[]): Rule.Fix[] {
  const autofixes = messages.flatMap(({ fix }) => fix ?? []);
  if (autofixes.length > 0) return autofixes;
  const first = messages.find(({ ruleId, suggestions }) => suggestions?.length && suggested.includes(ruleId!));
  return first ? [first.suggestions![0]!.fix] : [];
}
