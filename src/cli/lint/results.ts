import type { ESLint, Linter } from "eslint";

/** Without ESLint's complaints about comments that are meant for other plugins, and for another config. */
export function withOwnFindings(result: ESLint.LintResult): ESLint.LintResult {
  const isOwn = ({ ruleId, message }: Linter.LintMessage): boolean =>
    ruleId ? ruleId.startsWith("streamwise/") : /^(?:Parsing|Preprocessing) error/.test(message);
  const own = resultOf(result.filePath, result.messages.filter(isOwn));
  const suppressedMessages = result.suppressedMessages.filter(isOwn);
  return { ...own, suppressedMessages, ...(own.messages.length > 0 && { source: result.source }) };
}

export function crashOf(filePath: string, error: Error): ESLint.LintResult {
  const rule = /^Rule: "(.*)"$/m.exec(error.message)?.[1];
  const message = `${rule ?? "ESLint"} crashed on this file: ${error.message.split("\n")[0]}`;
  return resultOf(filePath, [{ ruleId: null, fatal: true, severity: 2, message, line: 1, column: 1 }]);
}

export function resultOf(filePath: string, messages: Linter.LintMessage[]): ESLint.LintResult {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    filePath,
    messages,
    suppressedMessages: [],
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    usedDeprecatedRules: [],
  };
}
