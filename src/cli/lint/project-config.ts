import { dirname } from "node:path";
import { ESLint, type Linter } from "eslint";
import type { SourceFile } from "../files/list.ts";
import { contains } from "../files/roots.ts";
import type { Choices } from "./choices.ts";

type Config = NonNullable<Choices["config"]>;

/** As in ESLint, a config's patterns start from its own folder, or from the current one if the user named it. */
export function rootUnder({ path, wasNamed }: Config, file: SourceFile): string {
  return !wasNamed && contains(dirname(path), file.path) ? dirname(path) : file.root;
}

/** The files to which a config gives the plugin. One that only names rules or settings gives it to none. */
export async function filesWithPlugin({ path }: Config, files: readonly SourceFile[]): Promise<SourceFile[]> {
  const eslint = new ESLint({ cwd: files[0]!.root, overrideConfigFile: path });
  const covered: SourceFile[] = [];
  for (const file of files) {
    try {
      const config = (await eslint.calculateConfigForFile(file.path)) as Linter.Config | undefined;
      if (config?.plugins?.streamwise) covered.push(file);
    } catch (error) {
      if (!/could not find plugin "streamwise"/i.test(String(error))) throw error;
    }
  }
  return covered;
}
