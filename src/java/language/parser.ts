import { readFile } from "node:fs/promises";
import { Language, type Node, Parser } from "web-tree-sitter";
import { LateProblem, type Range } from "#analysis/syntax";
import { NO_SOURCES, SourceReader } from "#java/project";
import { type JavaFile, type SourceText, type Syntax, WordIndex } from "#java/syntax";
import { isNotUtf8, withWholeNames } from "./double-bytes.ts";
import { bodyGapsOf, commentGapsOf, type Excerpt, excerptOf, joinedGaps } from "./excerpt.ts";
import { normalize } from "./normalize.ts";
import { ParsedJavaFile, type SourcesOf } from "./parsed-file.ts";
import { nestingProblemOf, type Problem, syntaxProblemOf, textProblemOf } from "./problems.ts";
import { Trees } from "./trees.ts";

export type ParseOutcome = { file: JavaFile } | { problem: Problem };

/** What a body must stand between to be parsed alone, by its type. A block needs nothing. */
const SURROUNDINGS: Readonly<Record<string, readonly [prefix: string, suffix?: string]>> = {
  constructor_body: ["class A{A()", "}"],
  class_body: ["class A"],
  switch_block: ["switch(a)"],
};

export class JavaParser {
  readonly #trees: Trees;
  readonly #soughtWords: readonly string[] | undefined;
  /** The other files that the linted one has led to, by their text. */
  readonly #neighbours = new Map<string, Syntax | undefined>();
  readonly #sources = new SourceReader((text, sourcesOf) => {
    if (!this.#neighbours.has(text)) this.#neighbours.set(text, this.#outlineOf(text));
    const syntax = this.#neighbours.get(text);
    return syntax && new ParsedJavaFile(syntax, sourcesOf);
  });

  private constructor(parser: Parser, soughtWords: readonly string[] | undefined) {
    this.#soughtWords = soughtWords;
    this.#trees = new Trees(parser);
  }

  /** Given the words that rules look for, it parses a long body without any of them only when that is looked into. */
  static async load(wasmPath: string | URL, soughtWords?: readonly string[]): Promise<JavaParser> {
    const [wasm] = await Promise.all([readFile(wasmPath), Parser.init()]);
    return new JavaParser(new Parser().setLanguage(await Language.load(wasm)), soughtWords);
  }

  /** Reads a file to lint, which ends the use of the one before and of the neighbours that it opened. */
  parse(text: string): ParseOutcome {
    this.#trees.free(0);
    this.#neighbours.clear();
    const textProblem = textProblemOf(text);
    if (textProblem) return { problem: textProblem };
    const outcome = this.#parseAs({ text, normalizedText: normalize(text) });
    const retried =
      "problem" in outcome &&
      isNotUtf8(text) &&
      this.#parseAs({ text, normalizedText: normalize(withWholeNames(text)) });
    return retried && "file" in retried ? retried : outcome;
  }

  /** A file in which nothing will be looked for. It has its text, and an empty tree. */
  skip(text: string): JavaFile {
    this.#trees.free(0);
    const source = { text, normalizedText: text };
    const words = new WordIndex({ text: "", normalizedText: "" });
    return new ParsedJavaFile(this.#syntaxOf(source, words, excerptOf(text, [0, 0], [])), () => NO_SOURCES);
  }

  #parseAs(source: SourceText): ParseOutcome {
    const code = source.normalizedText;
    const words = new WordIndex(source);
    const syntax = this.#folded(source, words, this.#idleBodiesOf(code, words), (body) => {
      const problem = isSound(body) ? undefined : this.#problemOf(source);
      if (problem) throw new LateProblem(problem.message, problem.offset);
    });
    const problem = isSound(syntax.root) ? undefined : this.#problemOf(source);
    const sourcesOf: SourcesOf = (file, path) =>
      path === undefined ? NO_SOURCES : this.#sources.sourcesOf(file, path);
    return problem ? { problem } : { file: new ParsedJavaFile(syntax, sourcesOf) };
  }

  /** It is told from the whole text, whose indices are offsets. */
  #problemOf({ text, normalizedText }: SourceText): Problem | undefined {
    const whole = this.#trees.rootOf(normalizedText)();
    return nestingProblemOf(whole) ?? syntaxProblemOf(whole, text);
  }

  /** The long bodies in which no rule has a word to start from. */
  #idleBodiesOf(code: string, words: WordIndex): Range[] {
    const present = this.#soughtWords?.filter((word) => words.offsetsOf(word).length > 0);
    if (!present) return [];
    return bodyGapsOf(code, words).filter((body) => !present.some((word) => words.offsetsOf(word, body).length > 0));
  }

  /** Another file, with its long bodies left to be parsed when they are looked into. None if it is not valid Java. */
  #outlineOf(text: string): Syntax | undefined {
    if (textProblemOf(text)) return undefined;
    const source = { text, normalizedText: normalize(text) };
    const words = new WordIndex(source);
    const syntax = this.#folded(source, words, bodyGapsOf(source.normalizedText, words));
    return isSound(syntax.root) ? syntax : undefined;
  }

  /** A parse without these bodies. Each is parsed, and checked, when it is looked into. */
  #folded(source: SourceText, words: WordIndex, bodies: readonly Range[], check?: (body: Node) => void): Syntax {
    const code = source.normalizedText;
    const syntax = this.#syntaxOf(
      source,
      words,
      excerptOf(code, [0, code.length], joinedGaps(commentGapsOf(code, words), bodies)),
    );
    const ends = new Map(bodies.map(([start, end]) => [start - 1, end + 1]));
    syntax.unfold = (start, type) => {
      const end = ends.get(start);
      const [prefix = "", suffix] = SURROUNDINGS[type] ?? [];
      const excerpt = end === undefined ? undefined : excerptOf(code, [start, end], [], prefix, suffix);
      const pick = (root: Node): Node => {
        check?.(root);
        return root.descendantForIndex(prefix.length)?.parent ?? root;
      };
      return excerpt && this.#syntaxOf(source, words, excerpt, pick);
    };
    return syntax;
  }

  #syntaxOf(source: SourceText, words: WordIndex, { text, offsetOf }: Excerpt, pick?: (root: Node) => Node): Syntax {
    const rootOf = this.#trees.rootOf(text, pick);
    return {
      ...source,
      words,
      offsetOf,
      get root() {
        return rootOf();
      },
    };
  }
}

function isSound(root: Node): boolean {
  return !nestingProblemOf(root) && !root.hasError;
}
