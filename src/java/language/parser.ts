import { readFile } from "node:fs/promises";
import { Language, Parser } from "web-tree-sitter";
import { NO_SOURCES, SourceReader } from "#java/project";
import type { JavaFile, Syntax } from "#java/syntax";
import { isNotUtf8, withWholeNames } from "./double-bytes.ts";
import { normalize } from "./normalize.ts";
import { ParsedJavaFile, type SourcesOf } from "./parsed-file.ts";
import { nestingProblemOf, type Problem, syntaxProblemOf, textProblemOf } from "./problems.ts";
import { Trees } from "./trees.ts";

export type ParseOutcome = { file: JavaFile } | { problem: Problem };

export class JavaParser {
  readonly #trees: Trees;
  readonly #sources = new SourceReader((text, sourcesOf) => {
    const outcome = this.#read(text, sourcesOf);
    return "file" in outcome ? outcome.file : undefined;
  });

  private constructor(parser: Parser) {
    this.#trees = new Trees(parser);
  }

  static async load(wasmPath: string | URL): Promise<JavaParser> {
    const [wasm] = await Promise.all([readFile(wasmPath), Parser.init()]);
    return new JavaParser(new Parser().setLanguage(await Language.load(wasm)));
  }

  /** Reads a file to lint, which ends the use of the one before and of the neighbours that it opened. */
  parse(text: string): ParseOutcome {
    this.#trees.free(0);
    return this.#read(text, (file, path) => (path === undefined ? NO_SOURCES : this.#sources.sourcesOf(file, path)));
  }

  #read(text: string, sourcesOf: SourcesOf): ParseOutcome {
    const textProblem = textProblemOf(text);
    if (textProblem) return { problem: textProblem };
    const outcome = this.#parseAs(text, normalize(text), sourcesOf);
    const retried =
      "problem" in outcome && isNotUtf8(text) && this.#parseAs(text, normalize(withWholeNames(text)), sourcesOf);
    return retried && "file" in retried ? retried : outcome;
  }

  #parseAs(text: string, normalizedText: string, sourcesOf: SourcesOf): ParseOutcome {
    const rootOf = this.#trees.rootOf(normalizedText);
    const syntax: Syntax = {
      text,
      normalizedText,
      get root() {
        return rootOf();
      },
    };
    const problem = nestingProblemOf(syntax.root) ?? syntaxProblemOf(syntax.root, text);
    return problem ? { problem } : { file: new ParsedJavaFile(syntax, sourcesOf) };
  }
}
