import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { structuredPatch } from "diff";
import type { CorpusFinding } from "./lint.ts";

/** The findings of each rule in each language. */
export function groupsOf(findings: readonly CorpusFinding[]): [string, CorpusFinding[]][] {
  const groups = new Map<string, CorpusFinding[]>();
  for (const finding of findings) {
    const key = `${finding.rule} (${finding.language})`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(finding);
  }
  return [...groups].sort(([a], [b]) => a.localeCompare(b));
}

export function countsOf(findings: readonly CorpusFinding[]): Record<"findings" | CorpusFinding["verdict"], number> {
  const count = (wanted: string): number => findings.filter(({ verdict }) => verdict === wanted).length;
  return { findings: findings.length, fix: count("fix"), suggestion: count("suggestion"), report: count("report") };
}

/** Ranks by a hash of seed and place, so a sample keeps its members when other findings come and go. */
export function sampleOf(findings: readonly CorpusFinding[], size: number, seed: string): CorpusFinding[] {
  return findings
    .map((finding) => ({
      finding,
      rank: createHash("sha256")
        .update(`${seed} ${placeOf(finding)}`)
        .digest("hex"),
    }))
    .sort((a, b) => a.rank.localeCompare(b.rank))
    .slice(0, size)
    .map(({ finding }) => finding);
}

export function missingFrom(others: readonly CorpusFinding[], findings: readonly CorpusFinding[]): CorpusFinding[] {
  const known = new Set(others.map((finding) => JSON.stringify(finding)));
  return findings.filter((finding) => !known.has(JSON.stringify(finding)));
}

/** A finding with its rewrite as a diff, or else with the lines around it. */
export function describe(finding: CorpusFinding, context: number): string {
  const { rule, verdict, message, label, edit, line } = finding;
  const text = readFileSync(finding.file, "utf8").replace(/^\uFEFF/, "");
  const rewritten = edit && text.slice(0, edit.range[0]) + edit.text + text.slice(edit.range[1]);
  const code =
    rewritten === undefined
      ? text
          .split("\n")
          .map((content, index) => `${index + 1 === line ? ">" : " "}${content}`)
          .slice(Math.max(0, line - 1 - context), line + context)
      : structuredPatch("", "", text, rewritten, "", "", { context }).hunks.flatMap(({ lines }) => lines);
  return [`${placeOf(finding)} ${rule} [${verdict}]`, message, ...(label ? [label] : []), ...code, ""].join("\n");
}

function placeOf({ path, line, column }: CorpusFinding): string {
  return `${path}:${line}:${column}`;
}
