import type { ESLint } from "eslint";
import { nameFrom, topFolder } from "../files/roots.ts";
import { printable } from "./printable.ts";

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function asAnnotations(results: readonly ESLint.LintResult[]): string {
  const top = topFolder();
  const commands = results.flatMap(({ filePath, messages }) =>
    messages.map(({ severity, ruleId, message, line, column, endLine, endColumn, fix, suggestions = [] }) => {
      // GitHub takes columns only for an annotation of one line.
      const columns = endLine === undefined || endLine === line ? { col: column, endColumn } : {};
      const properties = Object.entries({ file: nameFrom(top, filePath), line, endLine, ...columns, title: ruleId })
        .filter(([, value]) => value)
        .map(([key, value]) => `${key}=${encoded(String(value), /[%:,]/g)}`);
      const advice = fix ? ["`streamwise --fix` fixes this."] : suggestions.map(({ desc }) => `Suggestion: ${desc}`);
      const text = [message, ...advice].map((part) => encoded(part, /%/g)).join("%0A");
      return `::${severity === 2 ? "error" : "warning"} ${properties.join(",")}::${text}\n`;
    }),
  );
  return commands.join("");
}

function encoded(text: string, reserved: RegExp): string {
  return printable(text).replace(reserved, encodeURIComponent);
}
