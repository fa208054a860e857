import { existsSync } from "node:fs";
import { basename } from "node:path";
import { buildSync } from "esbuild";
import { run } from "./run.ts";
import { scratchPath, writeFile } from "./workspace.ts";

type Probe = (job: never) => unknown;

/**
 * Calls a module's default export in a fresh process. The module is compiled first, so that no TypeScript loader adds
 * to the time or the memory. The job and the result travel as JSON.
 */
export function runProbe<P extends Probe>(
  source: string,
  job: Parameters<P>[0],
  node = process.execPath,
): Awaited<ReturnType<P>> {
  const jobFile = writeFile(scratchPath("job.json"), JSON.stringify(job));
  return JSON.parse(run(scratchPath(), node, "--expose-gc", compiled(source), jobFile)) as Awaited<ReturnType<P>>;
}

function compiled(source: string): string {
  const outfile = scratchPath("probes", `${basename(source, ".ts")}.mjs`);
  if (existsSync(outfile)) return outfile;
  const contents = `
    import { readFileSync } from "node:fs";
    import probe from ${JSON.stringify(source)};
    console.log(JSON.stringify((await probe(JSON.parse(readFileSync(process.argv[2], "utf8")))) ?? null));`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  buildSync({ stdin, outfile, bundle: true, packages: "external", format: "esm", platform: "node" });
  return outfile;
}
