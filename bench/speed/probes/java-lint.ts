import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import { configOf } from "./config.ts";
import { assertLinted, type Job } from "./measuring.ts";

/** The milliseconds that it takes to read and lint the files. */
export default async function javaLint({ plugin, projects }: Job): Promise<number> {
  const overrideConfig = await configOf(plugin, "java");
  const start = performance.now();
  for (const { folder: cwd, files } of projects) {
    const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig, allowInlineConfig: false });
    for (const filePath of files.map((file) => join(cwd, file))) {
      const [result] = await eslint.lintText(readFileSync(filePath, "utf8"), { filePath });
      assertLinted(filePath, result!.messages);
    }
  }
  return performance.now() - start;
}
