import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { boundaries } from "./scripts/boundaries.js";

export default defineConfig(
  globalIgnores(["examples/", "dist/", ".corpus/", "coverage/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts", "rules/**/*.ts", "bench/**/*.ts"],
    ignores: ["**/*.test.ts"],
    extends: [tseslint.configs.recommendedTypeChecked, eslintPlugin.configs.recommended],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // `import { type X }` still loads the module, and the root entry must not load the Java parser.
      "@typescript-eslint/no-import-type-side-effects": "error",
      // Node types are compared with strings, since importing their enum would load the TypeScript parser's packages.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  boundaries,
);
