import { join } from "node:path";
import { Linter } from "eslint";
import { configOf } from "./config.ts";
import { type Job, lintFile } from "./measuring.ts";

/** The milliseconds that it takes to read and lint the files. */
export default async function javaLint({ plugin, projects }: Job): Promise<number> {
  const config = await configOf(plugin, "java");
  const start = performance.now();
  for (const { folder, files } of projects) {
    const linter = new Linter({ cwd: folder });
    for (const file of files) lintFile(linter, config, join(folder, file));
  }
  return performance.now() - start;
}
