import { diffLines } from "diff";
import { groupBy } from "es-toolkit";
import type { Example, fuzz } from "./fuzz.ts";

/** The outcome of a run as Markdown. `replay` is the command that replays a seed. */
export function reportOf(run: Awaited<ReturnType<typeof fuzz>>, replay: string): string {
  const groups = groupBy(run.examples, ({ fault }) => `${fault.rules.join(" and ") || "a rule"}: ${fault.kind}`);
  const sections = Object.keys(groups)
    .sort()
    .flatMap((title) => [`## ${title}`, ...groups[title].map((example) => exampleOf(example, replay))]);
  const byRule = [...run.byRule].sort().map((entry) => entry.join(" "));
  return [
    ...sections,
    `${run.fixed} of ${run.composed} programs compiled and got an autofix: ${byRule.join(", ")}.`,
    `${run.shapes.size} distinct shapes were fixed, and ${run.suggestions} suggestions compiled.`,
    `${run.failures} failures, of which ${run.unexplained} are like none of the ${run.examples.length} examples.`,
  ].join("\n\n");
}

function exampleOf({ program, fault, seed, alike }: Example, replay: string): string {
  const setting = [program.extension, program.flags, program.isTyped && "typed"].filter(Boolean).join(", ");
  const choices = [...program.choices].flatMap(([key, { label }]) => (key === "pattern" ? [] : [`- \`${label}\``]));
  const diff = diffLines(program.text, fault.rewritten).map(({ added, removed, value }) =>
    value.trimEnd().replace(/^/gm, added ? "+" : removed ? "-" : " "),
  );
  return [
    `### \`${program.pattern}\``,
    `${alike} alike (${setting}): \`${replay} ${seed}\``,
    ...choices,
    "```diff",
    ...diff,
    "```\n```",
    fault.detail,
    "```",
  ].join("\n");
}
