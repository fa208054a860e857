import { defineConfig } from "eslint/config";
import streamwise from "eslint-plugin-streamwise";
import java from "eslint-plugin-streamwise/java";
import tseslint from "typescript-eslint";

export default defineConfig(
  { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser } },
  streamwise.configs.recommended,
  java.configs.recommended,
);
