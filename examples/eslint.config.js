import { defineConfig } from "eslint/config";
import streamwise from "eslint-plugin-streamwise";
import java from "eslint-plugin-streamwise/java";
import parser from "eslint-plugin-streamwise/parser";

export default defineConfig(
  { files: ["**/*.ts"], languageOptions: { parser } },
  streamwise.configs.recommended,
  java.configs.recommended,
  // The examples are wrong on purpose, so their findings do not fail the command.
  { rules: Object.fromEntries(Object.keys(streamwise.configs.recommended.rules).map((id) => [id, "warn"])) },
);
