import { SelectKeyPrompt } from "@clack/core";
import type { ESLint, Linter as Core } from "eslint";
import type { Linter } from "../lint/linter.ts";
import { describeFinding } from "../output/finding.ts";
import { listingOf } from "../output/listing.ts";
import { counted } from "../output/summary.ts";
import { styleOf } from "../output/terminal.ts";
import { tryFixes } from "./rewrite-all.ts";
import { type Rewrite, rewritesOf, textOf } from "./rewrites.ts";

type Write = (old: ESLint.LintResult, text: string) => Promise<boolean>;
type Answer = Rewrite | "skip" | "skip file" | "quit";

interface Choice {
  /** The key to press. */
  readonly value: string;
  readonly label: string;
  readonly answer: Answer;
}

const SKIP: Choice = { value: "n", label: "skip", answer: "skip" };
const QUIT: Choice = { value: "q", label: "quit", answer: "quit" };
const MOST_CHOICES = 9;

/** Asks about each rewrite. One that is taken is saved at once, and the file is linted again before the next question. */
export async function review(
  found: readonly ESLint.LintResult[],
  linter: Linter,
  write: Write,
): Promise<ESLint.LintResult[]> {
  const results = [...found];
  let later = found.reduce((sum, result) => sum + openFindings(result, []).length, 0);
  let [asked, taken] = [0, 0];
  files: for (const index of found.keys()) {
    let result = found[index]!;
    const skipped: string[] = [];
    later -= openFindings(result, []).length;
    for (let open = openFindings(result, skipped); open[0]; open = openFindings(result, skipped)) {
      const total = asked + open.length + later;
      const answer = await ask(result, open[0], `${++asked}/${total}`);
      if (answer === "quit") break files;
      if (answer === "skip file") break;
      const next = answer === "skip" ? undefined : await tryFixes(result, [answer.fix], linter);
      if (!next) skipped.push(keyOf(result, open[0]));
      else if (!(await write(result, textOf(next)))) break;
      else {
        results[index] = result = next;
        taken++;
      }
    }
  }
  process.stdout.write(asked > 0 ? `\nTook ${counted(taken, "rewrite")}.\n` : "There is no rewrite to review.\n");
  return results;
}

/** Questions come in the file's order, so of findings that look alike, the first ones are those that were skipped. */
function openFindings(result: ESLint.LintResult, skipped: readonly string[]): Core.LintMessage[] {
  const unmatched = [...skipped];
  return result.messages.filter((message) => {
    if (rewritesOf(message).length === 0) return false;
    const index = unmatched.length > 0 ? unmatched.indexOf(keyOf(result, message)) : -1;
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  });
}

/** What tells a finding again after another rewrite has moved it. */
function keyOf(result: ESLint.LintResult, { ruleId, messageId, line }: Core.LintMessage): string {
  const { lines } = listingOf(result);
  return `${ruleId} ${messageId} ${lines[line - 1]?.trim()}`;
}

async function ask(result: ESLint.LintResult, message: Core.LintMessage, position: string): Promise<Answer> {
  process.stdout.write(
    `\n${describeFinding(listingOf(result), message, process.cwd(), styleOf(process.stdout), Infinity)}`,
  );
  const rewrites = rewritesOf(message).slice(0, MOST_CHOICES);
  const options: Choice[] = [
    ...rewrites.map((rewrite, index) => ({
      value: index === 0 ? "y" : String(index + 1),
      label: rewrites.length === 1 ? "take" : `take suggestion ${index + 1}`,
      answer: rewrite,
    })),
    SKIP,
    { value: "s", label: "skip the file", answer: "skip file" },
    QUIT,
  ];
  return (await choose(`Rewrite ${position}:`, options)).answer;
}

/** Waits for one key. Enter skips, and Ctrl-C quits. */
async function choose(question: string, options: Choice[]): Promise<Choice> {
  const { colors } = styleOf(process.stdout);
  const choiceOf = (key: unknown): Choice => options.find(({ value }) => value === key) ?? SKIP;
  const keys = options.map(({ value, label }) => `${colors.cyan(`[${value}]`)} ${label}`).join("  ");
  const key = await new SelectKeyPrompt({
    options,
    render() {
      const chosen = this.state === "cancel" ? QUIT : this.state === "submit" ? choiceOf(this.value) : undefined;
      return `${colors.bold(question)} ${chosen?.label ?? keys}`;
    },
  }).prompt();
  return typeof key === "symbol" ? QUIT : choiceOf(key);
}
