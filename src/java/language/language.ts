import type { FileError, Language } from "@eslint/core";
import type { JavaFile } from "#java/syntax";
import { JavaParser } from "./parser.ts";
import type { Problem } from "./problems.ts";
import { JavaSourceCode, LINE_END } from "./source-code.ts";

/** What the rules look for. Without it, every file is parsed whole. */
interface Interest {
  readonly words: readonly string[];
  wakesAnyRule(text: string): boolean;
}

/** Java as an ESLint language. Rules listen to `CompilationUnit` and read `context.sourceCode.file`. */
export async function createJavaLanguage(wasmPath: string | URL, interest?: Interest): Promise<Language> {
  const parser = await JavaParser.load(wasmPath, interest?.words);
  return {
    fileType: "text",
    lineStart: 1,
    columnStart: 1,
    nodeTypeKey: "type",
    visitorKeys: { CompilationUnit: [] },

    // Java has no options, and configs without `files` pass it those of JavaScript.
    validateLanguageOptions() {},

    parse({ body }) {
      const text = body as string;
      const outcome = !interest || interest.wakesAnyRule(text) ? parser.parse(text) : { file: parser.skip(text) };
      if ("problem" in outcome) return { ok: false, errors: [locate(outcome.problem, text)] };
      return { ok: true, ast: outcome.file.root, file: outcome.file };
    },

    createSourceCode(_file, { file }) {
      return new JavaSourceCode(file as JavaFile);
    },
  };
}

function locate({ message, offset }: Problem, text: string): FileError {
  const lines = text.slice(0, offset).split(LINE_END);
  return { message, line: lines.length, column: lines.at(-1)!.length + 1 };
}
