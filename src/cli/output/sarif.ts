import type { ESLint, Linter } from "eslint";
import { SarifBuilder, SarifResultBuilder, SarifRuleBuilder, SarifRunBuilder } from "node-sarif-builder";
import manifest from "../../../package.json" with { type: "json" };
import { rewritesOf } from "../change/rewrites.ts";
import { nameFrom, topFolder } from "../files/roots.ts";
import { docsOf, RULE_IDS } from "../rule-names.ts";
import { printable } from "./printable.ts";

const UNPARSED = "streamwise/parsing-error";

/** A SARIF 2.1.0 log, whose paths start from the top of the repository. */
export function asSarif(results: readonly ESLint.LintResult[]): object {
  const run = new SarifRunBuilder({ columnKind: "utf16CodeUnits" });
  run.initSimple({ toolDriverName: "streamwise", toolDriverVersion: manifest.version });
  const top = topFolder();
  for (const { filePath, messages } of results) {
    const uri = nameFrom(top, filePath).split("/").map(encodeURIComponent).join("/");
    for (const message of messages) run.addResult(resultOf(uri, message));
  }
  for (const ruleId of new Set(run.run.results!.map((result) => result.ruleId!))) {
    const text = RULE_IDS.includes(ruleId) ? docsOf(ruleId).description : "The file could not be checked";
    run.addRule(new SarifRuleBuilder().initSimple({ ruleId, shortDescriptionText: text }));
  }
  const log = new SarifBuilder();
  log.addRun(run);
  return log.buildSarifOutput();
}

function resultOf(uri: string, message: Linter.LintMessage): SarifResultBuilder {
  const { ruleId, severity, line, column, endLine, endColumn } = message;
  const region = { startLine: line || 1, startColumn: column || 1, endLine, endColumn };
  const fixes = rewritesOf(message).map(({ label, fix: { range, text } }) => {
    const deletedRegion = { charOffset: range[0], charLength: range[1] - range[0] };
    return {
      description: { text: label === undefined ? "Fix" : `Suggestion: ${printable(label)}` },
      artifactChanges: [{ artifactLocation: { uri }, replacements: [{ deletedRegion, insertedContent: { text } }] }],
    };
  });
  return new SarifResultBuilder({
    ruleId: ruleId ?? UNPARSED,
    level: severity === 2 ? "error" : "warning",
    message: { text: printable(message.message) },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
    ...(fixes.length > 0 && { fixes }),
  });
}
