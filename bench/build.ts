import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import parser from "@typescript-eslint/parser";
import type { Linter } from "eslint";
import { CORPUS, ROOT } from "./corpus/packages.ts";
import { type Preset, loadPreset } from "./preset.ts";
import { run } from "./run.ts";

/** Builds another commit of the plugin beside the corpus, and gives its folder. */
export function buildCommit(revision: string): string {
  const commit = run(ROOT, "git", "rev-parse", "--verify", `${revision}^{commit}`).trim();
  const folder = join(CORPUS, ".commits", commit);
  if (existsSync(join(folder, "dist", "java.d.ts"))) return folder;
  mkdirSync(folder, { recursive: true });
  run(ROOT, "git", "archive", "--output", join(folder, "tree.tar"), commit);
  run(folder, "tar", "-xf", "tree.tar");
  run(folder, "npm", "ci", "--ignore-scripts");
  run(folder, "npm", "run", "build");
  return folder;
}

/** The presets of the plugin that is built in a folder, without type information. Given rules, only those. */
export async function configOf(
  folder: string,
  preset: Preset = "strict",
  rules?: readonly string[],
): Promise<Linter.Config[]> {
  const presetOf = async (entry: "index.js" | "java.js"): Promise<Linter.Config> => {
    const whole = await loadPreset(folder, entry, preset);
    const chosen = Object.entries(whole.rules ?? {}).filter(([id]) => rules?.includes(nameOfRule(id)) ?? true);
    return { ...whole, rules: Object.fromEntries(chosen) };
  };
  return [
    { ...(await presetOf("index.js")), files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"], languageOptions: { parser } },
    await presetOf("java.js"),
    { ignores: ["!**/node_modules/"] },
  ];
}

export function nameOfRule(id: string): string {
  return id.replace("streamwise/", "");
}
