import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ESLint, type Linter } from "eslint";

export interface Sources {
  readonly folder: string;
  readonly files: readonly string[];
}

/** Milliseconds, by ESLint's `stats`. */
export interface RuleTimes {
  parse: number;
  readonly rules: Record<string, number>;
  lines: number;
}

export interface Job {
  readonly plugin: string;
  readonly projects: readonly Sources[];
}

export async function ruleTimesOf(projects: readonly Sources[], overrideConfig: Linter.Config[]): Promise<RuleTimes> {
  const times: RuleTimes = { parse: 0, rules: {}, lines: 0 };
  for (const { folder: cwd, files } of projects) {
    const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig, stats: true, allowInlineConfig: false });
    for (const file of files) {
      const filePath = join(cwd, file);
      const text = readFileSync(filePath, "utf8");
      const { messages, stats } = (await eslint.lintText(text, { filePath }))[0]!;
      assertLinted(file, messages);
      const { parse, rules = {} } = stats!.times.passes[0]!;
      times.parse += parse!.total;
      times.lines += text.split("\n").length - 1;
      for (const [id, { total }] of Object.entries(rules)) times.rules[id] = (times.rules[id] ?? 0) + total;
    }
  }
  return times;
}

export function lintFile(linter: Linter, config: Linter.Config[], filename: string): Linter.LintMessage[] {
  const messages = linter.verify(readFileSync(filename, "utf8"), config, { filename, allowInlineConfig: false });
  assertLinted(filename, messages);
  return messages;
}

/** A file that is ignored, or does not parse, would be linted in no time. */
export function assertLinted(file: string, messages: readonly Linter.LintMessage[]): void {
  const failure = messages.find(({ ruleId }) => !ruleId);
  if (failure) throw new Error(`${file}:${failure.line} ${failure.message}`);
}

export function peakMebibytes(): number {
  return process.resourceUsage().maxRSS / 1024;
}
