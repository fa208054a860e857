import { join } from "node:path";
import { Linter } from "eslint";
import { configOf } from "./config.ts";
import { lintFile, type Sources } from "./measuring.ts";

/** The milliseconds that it takes to read and lint the files. */
export default async function javaLint({ plugin, sources }: { plugin: string; sources: Sources }): Promise<number> {
  const config = await configOf(plugin, "java");
  const linter = new Linter({ cwd: sources.folder });
  const start = performance.now();
  for (const file of sources.files) lintFile(linter, config, join(sources.folder, file));
  return performance.now() - start;
}
