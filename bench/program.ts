import { join } from "node:path";
import parser from "@typescript-eslint/parser";
import type { Linter } from "eslint";
import ts from "typescript";

/** One setting for every package, since few publish their own. It is strict enough to see what a fix leaves unused. */
export const COMPILER_OPTIONS = {
  strict: true,
  noImplicitReturns: true,
  noUnusedLocals: true,
  target: "es2023",
  lib: ["es2023", "dom"],
  module: "preserve",
  jsx: "preserve",
  types: ["node"],
  allowJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** No fix changes an installed package, so all programs share these trees. */
const libraries = new Map<string, ts.SourceFile | undefined>();

export function programOf(folder: string, files: readonly string[]): ts.Program {
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, folder);
  const roots = files.map((file) => join(folder, file));
  const host = ts.createCompilerHost(options);
  const getSourceFile: typeof host.getSourceFile = (path, ...rest) => {
    if (!path.includes("/node_modules/")) return host.getSourceFile(path, ...rest);
    if (!libraries.has(path)) libraries.set(path, host.getSourceFile(path, ...rest));
    return libraries.get(path);
  };
  return ts.createProgram(roots, options, { ...host, getSourceFile, getCurrentDirectory: () => folder });
}

/** Parses scripts with the types of these files, as they are on disk now. */
export function typedConfig(folder: string, files: readonly string[]): Linter.Config {
  const parserOptions = { programs: [programOf(folder, files)], tsconfigRootDir: folder };
  return { files: ["**/*.{js,mjs,cjs,ts,tsx}"], languageOptions: { parser, parserOptions } };
}
