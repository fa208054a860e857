import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const SOURCE = ["src/**/*.ts", "rules/**/*.ts", "bench/**/*.ts"];
const RULES = { regex: "^\\.{1,2}/(.*/)?rules/", message: "Only the entries and src/plugin.ts import rules." };
const SCRIPT = { regex: "^\\.{1,2}/(.*/)?script/|^@typescript-eslint/", message: "This layer knows no script syntax." };
const JAVA = { regex: "^\\.{1,2}/(.*/)?java/|^web-tree-sitter$", message: "This layer knows no Java syntax." };

function layer(files, ...patterns) {
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  globalIgnores(["examples/", "dist/", ".corpus/", "coverage/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: SOURCE,
    ignores: ["**/*.test.ts"],
    extends: [tseslint.configs.recommendedTypeChecked, eslintPlugin.configs.recommended],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Node types are compared with strings, since importing their enum would load the TypeScript parser's packages.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  { ...layer("src/**", RULES), ignores: ["src/index.ts", "src/java.ts", "src/plugin.ts"] },
  layer("src/analysis/**", RULES, SCRIPT, JAVA),
  layer("src/script/**", RULES, JAVA),
  layer("src/java/**", RULES, SCRIPT),
  layer("rules/*/script.ts", JAVA),
  layer("rules/*/java.ts", SCRIPT),
);
