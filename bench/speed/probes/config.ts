import type { Linter } from "eslint";
import { strictPreset } from "../../preset.ts";

export type Language = "script" | "java";

/** The `strict` preset without type information. A Java run does not load the TypeScript parser. */
export async function configOf(plugin: string, language: Language): Promise<Linter.Config[]> {
  if (language === "java") return [await strictPreset(plugin, "java.js")];
  const { default: parser } = await import("@typescript-eslint/parser");
  return [await strictPreset(plugin, "index.js"), { files: ["**/*.{ts,tsx}"], languageOptions: { parser } }];
}
