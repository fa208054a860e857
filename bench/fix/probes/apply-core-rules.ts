import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type * as Eslint from "eslint";
import type { ToolJob } from "./job.ts";

/** Saves the messages, with their fixes and suggestions, that every rule of an ESLint package gives for the inputs. */
export default async function applyCoreRules({ tool, inputs, output }: ToolJob): Promise<void> {
  const require = createRequire(import.meta.url);
  const { ESLint } = require(join(tool, "lib", "api.js")) as typeof Eslint;
  const coreRules = require(join(tool, "lib", "rules")) as Map<string, unknown>;
  const rules = Object.fromEntries([...coreRules.keys()].map((name) => [name, "error" as const]));
  const overrideConfig = { rules, languageOptions: { sourceType: "commonjs" as const } };
  for (const { folder, files } of inputs) {
    const eslint = new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig });
    for (const file of files) {
      const filePath = join(folder, file);
      const results = await eslint.lintText(readFileSync(filePath, "utf8"), { filePath });
      const saved = join(output, basename(folder), `${file}.json`);
      mkdirSync(dirname(saved), { recursive: true });
      writeFileSync(
        saved,
        JSON.stringify(results.map(({ messages, suppressedMessages }) => [messages, suppressedMessages])),
      );
    }
  }
}
