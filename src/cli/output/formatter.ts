import type { ESLint } from "eslint";
import { describeFindings } from "./finding.ts";
import { summaryOf } from "./summary.ts";
import { styleOf } from "./terminal.ts";

const HINTS = {
  fixes: "--fix applies the fixes.",
  suggestions: "Suggestions may change behaviour: an editor offers each.",
};

/** The command's report, for `eslint --format`. */
export default function format(results: ESLint.LintResult[], context?: { cwd: string; color?: boolean }): string {
  const style = styleOf(process.stdout, context?.color);
  const report = describeFindings(results, context?.cwd ?? process.cwd(), style) + summaryOf(results, style, HINTS);
  return report.trimEnd();
}
