import { readFileSync } from "node:fs";
import ts from "typescript";

/** The types of an entry. They may refer to ESLint alone, since no other declaration file ships. */
export function declarationsOf(entry) {
  const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(entry, "utf8"), { fileName: entry });
  if (diagnostics.length > 0) {
    throw new Error(`${entry}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`);
  }
  const foreign = ts.preProcessFile(outputText).importedFiles.find(({ fileName }) => fileName !== "eslint");
  if (foreign) throw new Error(`The exports of ${entry} use a type from "${foreign.fileName}", not from "eslint".`);
  // TypeScript before 5.6 cannot parse an export that is named by a string.
  return outputText.replace(/, \w+ as "module\.exports"/, "");
}
