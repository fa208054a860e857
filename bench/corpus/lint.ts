import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Linter } from "eslint";
import { nameOfRule } from "../build.ts";
import { filesOf, folderOf, languageOf, type Package } from "./packages.ts";

export interface CorpusFinding {
  readonly rule: string;
  readonly language: "script" | "java";
  /** Relative to the corpus. */
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly verdict: "fix" | "suggestion" | "report";
  /** The autofix, or else the first suggestion. */
  readonly edit: { readonly range: readonly [number, number]; readonly text: string } | undefined;
  readonly label: string | undefined;
}

export interface CorpusRun {
  readonly findings: CorpusFinding[];
  /** Crashes and parse errors. */
  readonly failures: string[];
  files: number;
  lines: number;
}

export function lintPackages(packages: readonly Package[], config: Linter.Config[], containing?: RegExp): CorpusRun {
  const result: CorpusRun = { findings: [], failures: [], files: 0, lines: 0 };
  for (const entry of packages) {
    const cwd = folderOf(entry);
    const linter = new Linter({ cwd });
    for (const file of filesOf(entry)) {
      const filename = join(cwd, file);
      const text = readFileSync(filename, "utf8");
      if (containing && !containing.test(text)) continue;
      const path = join(basename(cwd), file);
      result.files += 1;
      result.lines += text.split("\n").length - 1;
      try {
        for (const message of linter.verify(text, config, { filename, allowInlineConfig: false })) {
          if (message.ruleId) result.findings.push(findingOf(entry, path, message.ruleId, message));
          else result.failures.push(`${path}:${message.line} ${message.message}`);
        }
      } catch (error) {
        result.failures.push(`${path} ${error instanceof Error ? error.stack : String(error)}`);
      }
    }
  }
  return result;
}

function findingOf(entry: Package, path: string, ruleId: string, found: Linter.LintMessage): CorpusFinding {
  const { line, column, message, fix, suggestions: [suggestion] = [] } = found;
  const verdict = fix ? "fix" : suggestion ? "suggestion" : "report";
  const place = { language: languageOf(entry), path, line, column };
  return {
    rule: nameOfRule(ruleId),
    ...place,
    message,
    verdict,
    edit: fix ?? suggestion?.fix,
    label: suggestion?.desc,
  };
}
