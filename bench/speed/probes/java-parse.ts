import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Language, Parser } from "web-tree-sitter";
import type { Job } from "./measuring.ts";

/** The milliseconds that it takes to read and parse the files with the plugin's grammar, and do nothing else. */
export default async function javaParse({ plugin, projects }: Job): Promise<number> {
  await Parser.init();
  const grammar = await Language.load(readFileSync(join(plugin, "dist", "tree-sitter-java.wasm")));
  const parser = new Parser().setLanguage(grammar);
  const start = performance.now();
  for (const { folder, files } of projects) {
    for (const file of files) parser.parse(readFileSync(join(folder, file), "utf8"))!.delete();
  }
  return performance.now() - start;
}
