import { ESLint, type Linter } from "eslint";
import typeScriptParser from "../../parser.ts";

/** With no config to say which kind a file is, this tries a module, a CommonJS script, and then decorators and types. */
export const javaScriptParser: typeof typeScriptParser = {
  meta: { name: "streamwise/javascript" },
  parseForESLint(text, options) {
    const espree = ESLint.defaultConfig[0]!.plugins!["@"]!.languages!.js!.defaultLanguageOptions!.parser as {
      parse(text: string, options: object): Linter.ESLintParseResult["ast"];
    };
    const parseAs = (sourceType: string): Linter.ESLintParseResult => ({
      ast: espree.parse(text, { ...options, sourceType, ecmaVersion: "latest", ecmaFeatures: { jsx: true } }),
    });
    const attempts = [
      () => parseAs(String(options?.filePath).endsWith(".cjs") ? "commonjs" : "module"),
      () => parseAs("commonjs"),
      () => typeScriptParser.parseForESLint(text, options),
    ];
    const errors: unknown[] = [];
    for (const attempt of attempts) {
      try {
        return attempt();
      } catch (error) {
        errors.push(error);
      }
    }
    throw errors[0];
  },
};
