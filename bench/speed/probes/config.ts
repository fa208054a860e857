import type { Linter } from "eslint";
import { loadPreset } from "../../preset.ts";

export type Language = "script" | "java";

/** The `strict` preset without type information. A Java run does not load the TypeScript parser. */
export async function configOf(plugin: string, language: Language): Promise<Linter.Config[]> {
  if (language === "java") return [await loadPreset(plugin, "java.js")];
  const { default: parser } = await import("@typescript-eslint/parser");
  return [await loadPreset(plugin, "index.js"), { files: ["**/*.{ts,tsx}"], languageOptions: { parser } }];
}
