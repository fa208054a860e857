import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { medianOf } from "../statistics.ts";
import { astGrepOn, type Command, pmdOn, THREADS } from "./peers.ts";
import { javaApplications } from "./java-rows.ts";
import { percentAtMost, repeat, type Row } from "./row.ts";

/** Whole processes, from start to exit. The command and PMD get the same list of files. */
export const command: Row = (setup) => {
  const projects = javaApplications(setup);
  if (projects.length === 0) return [];
  const paths = projects.flatMap(({ folder, files }) => files.map((file) => join(folder, file)));
  const ours: Command = [
    setup.node,
    join(setup.plugin, "dist", "cli", "main.js"),
    "--strict",
    "--concurrency",
    `${THREADS}`,
    ...paths,
  ];
  const [pmd, astGrep] = [pmdOn(paths), astGrepOn(projects.map(({ folder }) => folder))];
  const cwd = dirname(projects[0]!.folder);
  const samples = repeat(setup, () => ({
    streamwise: secondsOf(ours, cwd),
    PMD: secondsOf(pmd, cwd),
    "ast-grep": secondsOf(astGrep, cwd),
  }));
  console.log(`Seconds for ${paths.length} files, with ${THREADS} threads`);
  console.table(samples);
  const share = medianOf(samples, ({ streamwise }) => streamwise) / medianOf(samples, ({ PMD }) => PMD);
  return [percentAtMost("The command on Java, of PMD's time", share, 0.25)];
};

/** The exit code 1 tells of findings, or of no match. */
function secondsOf([program, ...args]: Command, cwd: string): number {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (status !== 0 && status !== 1) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return Math.round((performance.now() - start) / 100) / 10;
}
