import { join } from "node:path";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { PROJECT, settingsOf } from "./project.ts";
import { programOf } from "./script/program.ts";

const linter = new Linter({ cwd: PROJECT });

/** Lints versions of one case, with its own rule or with the whole strict preset. */
export function linterFor(testCase, plugin, { typed = false, preset = false } = {}) {
  const { rule, language, options } = testCase;
  const id = `streamwise/${rule}`;
  const strict = Object.assign({}, ...[plugin.configs.strict].flat().map((config) => config.rules));
  const own = options ? ["error", ...[options].flat()] : (strict[id] ?? "error");
  const config = {
    files: [`**/*.${language}`],
    plugins: { streamwise: plugin },
    settings: { streamwise: settingsOf(testCase) },
    linterOptions: { reportUnusedDisableDirectives: "off" },
    rules: { ...(preset && strict), [id]: own },
    ...(language === "java" && { language: "streamwise/java" }),
    ...(language === "ts" && { languageOptions: { parser: typed ? typedParser(testCase) : parser } }),
  };
  const filename = join(PROJECT, `Case.${language}`);
  return {
    lint: (text) => linter.verify(text, config, filename),
    fix: (text) => linter.verifyAndFix(text, config, filename),
  };
}

function typedParser(testCase) {
  return {
    meta: parser.meta,
    parseForESLint: (text, options) =>
      parser.parseForESLint(text, { ...options, programs: [programOf(testCase, text)] }),
  };
}
