import type { ESLint, Linter, Rule } from "eslint";

const BOM = "\uFEFF";

/** A finding's autofix, or one of its suggestions. */
export interface Rewrite {
  readonly fix: Rule.Fix;
  /** What a suggestion says of itself. An autofix has none. */
  readonly label?: string;
}

export function rewritesOf({ fix, suggestions = [] }: Linter.LintMessage): Rewrite[] {
  return [...(fix ? [{ fix }] : []), ...suggestions.map(({ fix, desc }) => ({ fix, label: desc }))];
}

export function isRewritable({ messages }: ESLint.LintResult): boolean {
  return messages.some((message) => rewritesOf(message).length > 0);
}

/** The text that a result's findings are about. */
export function textOf({ output, source }: ESLint.LintResult): string {
  return output ?? source ?? "";
}

/** ESLint counts offsets and columns from after the BOM. */
export function withoutBom(text: string): string {
  return text.startsWith(BOM) ? text.slice(BOM.length) : text;
}

/** One pass, as ESLint makes it: of two fixes that overlap or touch, the later one waits. */
export function applyFixes(text: string, fixes: readonly Rule.Fix[]): string {
  const body = withoutBom(text);
  let output = body === text ? "" : BOM;
  let end: number | undefined;
  for (const { range, text: replacement } of fixes.toSorted(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  )) {
    if (end !== undefined && range[0] <= end) continue;
    output += body.slice(end, range[0]) + replacement;
    end = range[1];
  }
  return output + body.slice(end);
}
