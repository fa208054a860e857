import { basename, dirname } from "node:path";
import { readFileSync } from "node:fs";
import { Linter } from "eslint";
import { applyEdits } from "../edits.ts";
import { typedConfig } from "../program.ts";
import type { Language } from "./kind.ts";

/** The newest that the programs' runtimes have. */
const SETTINGS = { streamwise: { target: "es2025", javaRelease: 17 } };

export interface Rewrite {
  readonly text: string;
  readonly by: "fix" | "suggestion";
}

/** A file after the autofix, or else the first suggestion, of a rule's first finding that has one. */
export function rewriteOf(preset: Linter.Config, language: Language, rule: string, filename: string): Rewrite {
  const cwd = dirname(filename);
  const text = readFileSync(filename, "utf8");
  const types = language === "script" ? [typedConfig(cwd, [basename(filename)])] : [];
  const messages = new Linter({ cwd }).verify(text, [preset, { settings: SETTINGS }, ...types], filename);
  for (const { fix, suggestions } of messages.filter(({ ruleId }) => ruleId === `streamwise/${rule}`)) {
    const edit = fix ?? suggestions?.[0]?.fix;
    if (edit) return { text: applyEdits(text, [edit]), by: fix ? "fix" : "suggestion" };
  }
  const findings = messages.map(({ ruleId, message }) => `${ruleId ?? "error"}: ${message}`);
  throw new Error(`No rewrite. ${findings.join(" ") || "Nothing is reported."}`);
}
