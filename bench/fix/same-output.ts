import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { filesOf, folderOf, ROOT } from "../corpus/packages.ts";
import { runProbe } from "../probe.ts";
import { fetched, scratchPath } from "../workspace.ts";
import type { Check, Outcome } from "./check.ts";
import { compareOutputs } from "./compare.ts";
import type { FixedCopy } from "./fixer.ts";
import type { ToolJob } from "./probes/job.ts";

export const sameTypeScriptOutput: Check = (fixer) =>
  compareTool(fixer.npmPackage("typescript"), "compile.ts", ["rxjs", "mobx", "mongodb"]);

export const sameEslintOutput: Check = (fixer) =>
  compareTool(fixer.npmPackage("eslint"), "apply-core-rules.ts", ["eslint", "pm2"]);

function compareTool(copy: FixedCopy, probe: string, inputNames: readonly string[]): Outcome {
  const inputs = inputNames.map(fetched).map((entry) => ({ folder: folderOf(entry), files: filesOf(entry) }));
  const outputOf = (side: string, tool: string): string => {
    console.error(`Running the ${side} ${copy.name}`);
    const output = scratchPath("output", copy.name, side);
    runProbe<(job: ToolJob) => void>(join(import.meta.dirname, "probes", probe), { tool, inputs, output });
    return output;
  };
  const original = scratchPath("original", copy.name);
  cpSync(copy.original, original, { recursive: true });
  for (const tool of [original, copy.folder]) lendDependencies(copy.name, tool);
  return { covered: [copy], ...compareOutputs(outputOf("original", original), outputOf("fixed", copy.folder)) };
}

/** A copy finds most dependencies in this project's `node_modules`, but not those that npm nested in the package. */
function lendDependencies(name: string, tool: string): void {
  const nested = join(ROOT, "node_modules", name, "node_modules");
  if (existsSync(nested)) symlinkSync(nested, join(tool, "node_modules"), "junction");
}
