import { expect } from "vitest";
import { findingsIn, type Project, type Report, type ToolOptions } from "./project.ts";
import type { Sample } from "./samples.ts";

export function expectFindings(report: Report, samples: readonly Sample[]): void {
  for (const { name, finding } of samples) expect(findingsIn(report, name), name).toEqual([finding]);
}

export async function expectFixes(project: Project, samples: readonly Sample[], options?: ToolOptions): Promise<void> {
  const report = await project.lint(["--fix", ...samples.map(({ name }) => name)], options);
  for (const { name, fixed } of samples) {
    expect(findingsIn(report, name), name).toEqual([]);
    expect(project.read(name)).toBe(fixed);
  }
}
