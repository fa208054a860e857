import { createRequire } from "node:module";
import { ESLint, type Linter } from "eslint";

interface Parser {
  readonly meta: { readonly name: string };
  parseForESLint(text: string, options: Linter.ParserOptions): Linter.ESLintParseResult;
}

const require = createRequire(import.meta.url);

/** typescript-eslint's parser, which the build bundles with a compiler of its own. It loads with the first file. */
export const typeScriptParser: Parser = {
  meta: { name: "streamwise/typescript" },
  parseForESLint: (text, options) => (require("./typescript-parser.cjs") as Parser).parseForESLint(text, options),
};

/** With no config to say which kind a file is, this tries a module, a CommonJS script, and then decorators and types. */
export const javaScriptParser: Parser = {
  meta: { name: "streamwise/javascript" },
  parseForESLint(text, options) {
    const espree = ESLint.defaultConfig[0]!.plugins!["@"]!.languages!.js!.defaultLanguageOptions!.parser as {
      parse(text: string, options: object): Linter.ESLintParseResult["ast"];
    };
    const parseAs = (sourceType: string): Linter.ESLintParseResult => ({
      ast: espree.parse(text, { ...options, sourceType, ecmaVersion: "latest", ecmaFeatures: { jsx: true } }),
    });
    const attempts = [
      () => parseAs(String(options.filePath).endsWith(".cjs") ? "commonjs" : "module"),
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
