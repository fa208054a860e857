import type { ESLint } from "eslint";
import type { Style } from "./terminal.ts";

/** How to take each kind of rewrite, in the tool that is running. */
interface Hints {
  readonly fixes: string;
  readonly suggestions: string;
}

export function summaryOf(
  results: readonly ESLint.LintResult[],
  { colors }: Style,
  hints: Hints,
  isPreview = false,
): string {
  const messages = results.flatMap((result) => result.messages);
  const [errors, warnings] = [totalOf(results, "errorCount"), totalOf(results, "warningCount")];
  const changed = results.filter(({ output }) => output !== undefined).length;
  const fixes = messages.filter(({ fix }) => fix).length;
  const suggestions = messages.filter(({ fix, suggestions }) => !fix && suggestions?.length).length;

  const counts = [
    errors > 0 && colors.red(counted(errors, "error")),
    warnings > 0 && colors.yellow(counted(warnings, "warning")),
  ];
  const findings = counts.filter((count) => count !== false).join(" and ") || "no findings";
  const linted = `Linted ${counted(results.length, "file")}`;
  const [changing, left] = isPreview ? ["; the patch changes", "left after it"] : [" and changed", "left"];
  const have = (count: number): string => `  ${count} ${count === 1 ? "has" : "have"}`;
  return [
    colors.bold(changed > 0 ? `${linted}${changing} ${changed}: ${findings} ${left}.` : `${linted}: ${findings}.`),
    ...(fixes > 0 ? [`${have(fixes)} a fix. ${hints.fixes}`] : []),
    ...(suggestions > 0 ? [`${have(suggestions)} a suggestion. ${hints.suggestions}`] : []),
    "",
  ].join("\n");
}

export function totalOf(results: readonly ESLint.LintResult[], key: "errorCount" | "warningCount"): number {
  return results.reduce((sum, result) => sum + result[key], 0);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
