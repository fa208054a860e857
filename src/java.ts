import { fileURLToPath } from "node:url";
import type { ESLint, Linter } from "eslint";
import { createJavaLanguage } from "#java/language";
import { plugin, presetsFor, waking } from "./plugin.ts";

const grammar = fileURLToPath(new URL("./tree-sitter-java.wasm", import.meta.url));

const language = await createJavaLanguage(grammar, waking.java);
Object.assign(plugin, { languages: { java: language } });

const java: ESLint.Plugin & { configs: { recommended: Linter.Config; strict: Linter.Config } } = {
  ...plugin,
  configs: presetsFor("streamwise/java", { files: ["**/*.java"], language: "streamwise/java" }),
};

export default java;
