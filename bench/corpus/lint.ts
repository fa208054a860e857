import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Linter } from "eslint";
import { nameOfRule } from "../build.ts";
import type { Sources } from "./packages.ts";

export interface CorpusFinding {
  readonly rule: string;
  readonly language: "script" | "java";
  readonly file: string;
  /** From the name of the project's folder on. */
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

interface Reading {
  readonly containing: RegExp | undefined;
  readonly wakesAll: boolean;
  /** Whether `eslint-disable` comments count, as they do for a user. */
  readonly obeysComments: boolean;
}

/** A Unicode escape could spell any name, so every rule runs on a file that has one. */
const WAKING_COMMENT = "\n// \\u0041\n";

export function lintSources(
  projects: readonly Sources[],
  config: Linter.Config[],
  { containing, wakesAll, obeysComments }: Reading,
): CorpusRun {
  const result: CorpusRun = { findings: [], failures: [], files: 0, lines: 0 };
  for (const { folder: cwd, files } of projects) {
    const linter = new Linter({ cwd });
    for (const file of files) {
      const filename = join(cwd, file);
      const text = readFileSync(filename, "utf8");
      if (containing && !containing.test(text)) continue;
      const path = join(basename(cwd), file);
      result.files += 1;
      result.lines += text.split("\n").length - 1;
      try {
        for (const message of linter.verify(wakesAll ? text + WAKING_COMMENT : text, config, {
          filename,
          allowInlineConfig: obeysComments,
          reportUnusedDisableDirectives: false,
        })) {
          if (message.ruleId?.startsWith("streamwise/"))
            result.findings.push(findingOf(filename, path, message.ruleId, message));
          else if (message.fatal) result.failures.push(`${path}:${message.line} ${message.message}`);
        }
      } catch (error) {
        result.failures.push(`${path} ${error instanceof Error ? error.stack : String(error)}`);
      }
    }
  }
  return result;
}

function findingOf(file: string, path: string, ruleId: string, found: Linter.LintMessage): CorpusFinding {
  const { line, column, message, fix, suggestions: [suggestion] = [] } = found;
  const verdict = fix ? "fix" : suggestion ? "suggestion" : "report";
  const place = { language: file.endsWith(".java") ? "java" : "script", file, path, line, column } as const;
  return {
    rule: nameOfRule(ruleId),
    ...place,
    message,
    verdict,
    edit: fix ?? suggestion?.fix,
    label: suggestion?.desc,
  };
}
