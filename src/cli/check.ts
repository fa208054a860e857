import type { ESLint } from "eslint";
import type { CheckCall, Format } from "./arguments.ts";
import { rewriteAll } from "./change/rewrite-all.ts";
import { isRewritable, textOf } from "./change/rewrites.ts";
import { listFiles } from "./files/list.ts";
import { nameFromHere } from "./files/roots.ts";
import { save } from "./files/save.ts";
import { Linter } from "./lint/linter.ts";
import { type Choices, choicesOf } from "./lint/choices.ts";
import { describeFindings } from "./output/finding.ts";
import { asAnnotations } from "./output/github.ts";
import { printableJson } from "./output/printable.ts";
import { counted, summaryOf, totalOf } from "./output/summary.ts";
import { complain, describeError, styleOf } from "./output/terminal.ts";
import { idOf, RULE_IDS } from "./rule-names.ts";

/** Lints, rewrites if asked to, reports, and gives the exit code. */
export async function check(call: CheckCall): Promise<number> {
  const suggested = call.suggestions?.flatMap((name) => (name === "all" ? RULE_IDS : idOf(name))) ?? [];
  let hasFailed = false;
  const fail = (verb: string, path: string, error: unknown): void => {
    hasFailed = true;
    complain(`Cannot ${verb} ${nameFromHere(path)}: ${describeError(error)}`);
  };

  const linter = await linterFor(call.paths, await choicesOf(call), (path, error) => fail("read", path, error));
  const found = await linter.lintAll(call.concurrency);

  const write = async (old: ESLint.LintResult, text: string): Promise<boolean> => {
    try {
      await save(old.filePath, textOf(old), text);
      return true;
    } catch (error) {
      fail("write", old.filePath, error);
      return false;
    }
  };
  let results = [...found];
  if (call.review) {
    const { review } = await import("./change/review.ts");
    results = await review(found, linter, write);
  } else if (call.fix || call.diff) {
    for (const [index, old] of found.entries()) {
      if (!isRewritable(old)) continue;
      const rewritten = await rewriteAll(old, suggested, linter);
      if (rewritten !== old && (call.diff || (await write(old, textOf(rewritten))))) results[index] = rewritten;
    }
  }

  if (call.diff) (await import("./change/patch.ts")).printPatch(found, results);
  else if (!call.review) process.stdout.write(await reportOf(results, call.format));
  summarize(results, call);

  const warnings = totalOf(results, "warningCount");
  const { maxWarnings = -1 } = call;
  const hasTooMany = maxWarnings >= 0 && warnings > maxWarnings;
  if (hasTooMany) complain(`Found ${counted(warnings, "warning")}, and --max-warnings allows ${maxWarnings}.`);
  if (hasFailed) return 2;
  return hasTooMany || totalOf(results, "errorCount") > 0 ? 1 : 0;
}

async function linterFor(
  paths: readonly string[],
  choices: Choices,
  onUnreadable: (path: string, error: unknown) => void,
): Promise<Linter> {
  const files = listFiles(paths.length > 0 ? paths : ["."], { hasComponents: !!choices.config, onUnreadable });
  if (files.length > 0) return Linter.create(files, choices);
  const place = paths.length > 0 ? paths.join(", ") : "this folder";
  throw new Error(
    `No Java, TypeScript or JavaScript file to lint in ${place}. Ignored files, build output and minified files are skipped.`,
  );
}

async function reportOf(results: readonly ESLint.LintResult[], format: Format): Promise<string> {
  switch (format) {
    case "text":
      return describeFindings(results, process.cwd(), styleOf(process.stdout));
    case "json":
      return printableJson(results);
    case "sarif":
      return printableJson((await import("./output/sarif.ts")).asSarif(results));
    case "github":
      return asAnnotations(results);
  }
}

/** Where the output is for a program to read, the summary goes beside it. */
function summarize(results: readonly ESLint.LintResult[], { diff, review, format }: CheckCall): void {
  const stream = diff || format !== "text" ? process.stderr : process.stdout;
  const style = styleOf(stream);
  const unparsed = diff || review ? results.filter(({ fatalErrorCount }) => fatalErrorCount > 0) : [];
  const hints = {
    fixes: "--diff shows the fixes, and --fix applies them.",
    suggestions: "Suggestions may change behaviour: --review asks about each.",
  };
  stream.write(describeFindings(unparsed, process.cwd(), style) + summaryOf(results, style, hints, diff));
}
