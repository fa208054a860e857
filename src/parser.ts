import { createRequire } from "node:module";
import type { Linter } from "eslint";

interface Parser {
  readonly meta: { readonly name: string };
  parseForESLint(text: string, options?: Linter.ParserOptions): Linter.ESLintParseResult;
}

const require = createRequire(import.meta.url);

/** The bundled compiler has none of its `lib` files, so the types that it gave would be wrong. */
const WITHOUT_TYPES = { project: false, projectService: false, programs: null };

/** typescript-eslint's parser, which the build bundles with a compiler of its own. It loads with the first file. */
const parser: Parser = {
  meta: { name: "eslint-plugin-streamwise/parser" },
  parseForESLint: (text, options) =>
    (require("./typescript-parser.cjs") as Parser).parseForESLint(text, { ...options, ...WITHOUT_TYPES }),
};

export default parser;
