import { readFileSync } from "node:fs";
import ts from "typescript";

/**
 * The types of an entry. They may refer to ESLint alone, since no other declaration file ships.
 * @param {string} entry
 */
export function declarationsOf(entry) {
  const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(entry, "utf8"), { fileName: entry });
  const problem = diagnostics?.[0];
  if (problem) throw new Error(`${entry}: ${ts.flattenDiagnosticMessageText(problem.messageText, "\n")}`);
  const foreign = ts.preProcessFile(outputText).importedFiles.find(({ fileName }) => fileName !== "eslint");
  if (foreign) throw new Error(`The exports of ${entry} use a type from "${foreign.fileName}", not from "eslint".`);
  return outputText;
}

/**
 * The same types for a module whose `module.exports` is the default export.
 * @param {string} declarations
 */
export function asCommonJs(declarations) {
  return declarations.replace(/^export default /m, "export = ");
}
