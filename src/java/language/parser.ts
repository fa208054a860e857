import { readFile } from "node:fs/promises";
import { Language, type Node, Parser, type Tree } from "web-tree-sitter";
import type { JavaFile, Syntax } from "#java/syntax";
import { isNotUtf8, withWholeNames } from "./double-bytes.ts";
import { normalize } from "./normalize.ts";
import { ParsedJavaFile } from "./parsed-file.ts";
import { nestingProblemOf, type Problem, syntaxProblemOf, textProblemOf } from "./problems.ts";

export type ParseOutcome = { file: JavaFile } | { problem: Problem };

/** Trees live in WASM memory, which no garbage collector frees, so the parser keeps only the latest. */
export class JavaParser {
  readonly #parser: Parser;
  #current: { syntax: Syntax; tree: Tree; root: Node } | undefined;

  private constructor(parser: Parser) {
    this.#parser = parser;
  }

  static async load(wasmPath: string | URL): Promise<JavaParser> {
    const [wasm] = await Promise.all([readFile(wasmPath), Parser.init()]);
    return new JavaParser(new Parser().setLanguage(await Language.load(wasm)));
  }

  parse(text: string): ParseOutcome {
    const textProblem = textProblemOf(text);
    if (textProblem) return { problem: textProblem };
    const outcome = this.#parseAs(text, normalize(text));
    const retried = "problem" in outcome && isNotUtf8(text) && this.#parseAs(text, normalize(withWholeNames(text)));
    return retried && "file" in retried ? retried : outcome;
  }

  #parseAs(text: string, normalizedText: string): ParseOutcome {
    const rootOf = (syntax: Syntax): Node => this.#rootOf(syntax);
    const syntax: Syntax = {
      text,
      normalizedText,
      get root() {
        return rootOf(this);
      },
    };
    const problem = nestingProblemOf(syntax.root) ?? syntaxProblemOf(syntax.root, text);
    return problem ? { problem } : { file: new ParsedJavaFile(syntax) };
  }

  #rootOf(syntax: Syntax): Node {
    if (this.#current?.syntax !== syntax) {
      this.#current?.tree.delete();
      this.#current = undefined;
      const tree = this.#parser.parse(syntax.normalizedText)!;
      this.#current = { syntax, tree, root: tree.rootNode };
    }
    return this.#current.root;
  }
}
