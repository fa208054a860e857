import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CorpusFinding } from "./lint.ts";
import { countsOf, groupsOf, placeOf, sampleOf } from "./show.ts";

const SAMPLE_SIZE = 30;
const SAMPLE_SEED = "2";

/** Model-labelled, by rule and place: `true`, or the reason why the finding is wrong or noise. */
type Labels = Record<string, Record<string, true | string> | undefined>;

export interface Precision {
  /** Markdown. */
  readonly table: string;
  /** The findings of the sample that have no label yet, and so count as false. */
  readonly unlabelled: CorpusFinding[];
}

export function precisionOf(findings: readonly CorpusFinding[]): Precision {
  const labels = JSON.parse(readFileSync(join(import.meta.dirname, "labels.json"), "utf8")) as Labels;
  const labelOf = (finding: CorpusFinding): true | string | undefined => labels[finding.rule]?.[placeOf(finding)];
  const unlabelled: CorpusFinding[] = [];
  const rows = groupsOf(findings).map(([name, group]) => {
    const sample = sampleOf(group, SAMPLE_SIZE, SAMPLE_SEED);
    unlabelled.push(...sample.filter((finding) => labelOf(finding) === undefined));
    const correct = sample.filter((finding) => labelOf(finding) === true).length;
    const { fix, suggestion } = countsOf(group);
    const shares = [percent(correct, sample.length), percent(fix, group.length), percent(suggestion, group.length)];
    return [name, group.length, sample.length, ...shares];
  });
  const head = ["Rule", "Findings", "Sample", "True", "Autofix", "Suggestion"];
  const lines = [head, head.map((_, index) => (index === 0 ? "---" : "--:")), ...rows];
  return { table: lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n"), unlabelled };
}

function percent(part: number, whole: number): string {
  return `${Math.round((100 * part) / whole)}%`;
}
