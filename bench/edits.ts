import type { Linter, Rule } from "eslint";

/** The messages whose fixes one pass of `--fix` applies: in order, and none that touches the one before it. */
export function fixedInOnePass(messages: readonly Linter.LintMessage[]): { rule: string; edit: Rule.Fix }[] {
  const offered = messages
    .flatMap(({ ruleId, fix }) => (ruleId && fix ? [{ rule: ruleId, edit: fix }] : []))
    .sort((a, b) => a.edit.range[0] - b.edit.range[0] || a.edit.range[1] - b.edit.range[1]);
  const applied: typeof offered = [];
  for (const fix of offered) {
    if (fix.edit.range[0] > (applied.at(-1)?.edit.range[1] ?? -1)) applied.push(fix);
  }
  return applied;
}

/** Applies edits that are in order and apart. Their ranges count from after a byte order mark. */
export function applyEdits(text: string, edits: readonly Rule.Fix[]): string {
  const offset = text.startsWith("\uFEFF") ? 1 : 0;
  let result = "";
  let position = 0;
  for (const { range, text: replacement } of edits) {
    result += text.slice(position, range[0] + offset) + replacement;
    position = range[1] + offset;
  }
  return result + text.slice(position);
}
