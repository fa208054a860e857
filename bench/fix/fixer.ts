import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Linter } from "eslint";
import { nameOfRule } from "../build.ts";
import { filesOf, folderOf } from "../corpus/packages.ts";
import { applyEdits, fixedInOnePass } from "../edits.ts";
import { COMPILER_OPTIONS, typedConfig } from "../program.ts";
import { fetched, scratchPath, writeFile } from "../workspace.ts";
import { javaFilesOf, sourcesOfModule } from "./jdk.ts";

/** As many as ESLint makes. */
const PASSES = 10;

export interface Fix {
  readonly rule: string;
  readonly file: string;
}

interface Copy {
  readonly name: string;
  readonly language: "script" | "java";
  readonly original: string;
  readonly folder: string;
  readonly files: readonly string[];
}

export interface FixedCopy extends Copy {
  readonly fixes: readonly Fix[];
}

/**
 * Copies packages and fixes each once. It makes the passes of `--fix` itself, since ESLint does not tell which fixes
 * it applied, and since the types have to be read anew after each pass.
 */
export class Fixer {
  readonly #presets: Record<Copy["language"], Linter.Config>;
  readonly #copies = new Map<string, FixedCopy>();

  constructor(presets: Record<Copy["language"], Linter.Config>) {
    this.#presets = presets;
  }

  get copies(): FixedCopy[] {
    return [...this.#copies.values()];
  }

  npmPackage(name: string): FixedCopy {
    const entry = fetched(name);
    return this.#copies.get(name) ?? this.#fix(name, "script", folderOf(entry), filesOf(entry));
  }

  jdkModule(name: string): FixedCopy {
    const original = sourcesOfModule(name);
    return this.#copies.get(name) ?? this.#fix(name, "java", original, javaFilesOf(original));
  }

  /** What a second run would fix. A script's types can change with another file; Java is read one file at a time. */
  remainingFixes(copy: FixedCopy): Fix[] {
    if (copy.fixes.length === 0) return [];
    const files = copy.language === "script" ? copy.files : filesWith(copy.fixes);
    return this.#pass(copy, files, () => {});
  }

  #fix(name: string, language: Copy["language"], original: string, files: readonly string[]): FixedCopy {
    console.error(`Fixing ${name}`);
    const folder = scratchPath("fixed", basename(original));
    cpSync(original, folder, { recursive: true, filter: (path) => path !== join(original, "dist") });
    // The rules read the target from this file, and must agree with the compiler that checks them.
    if (language === "script")
      writeFile(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
    const copy = { name, language, original, folder, files, fixes: [] as Fix[] };
    let pending = files;
    for (let pass = 0; pass < PASSES && pending.length > 0; pass++) {
      const fixes = this.#pass(copy, pending, writeFileSync);
      copy.fixes.push(...fixes);
      pending = filesWith(fixes);
    }
    this.#copies.set(name, copy);
    return copy;
  }

  #pass(copy: Copy, files: readonly string[], save: (path: string, text: string) => void): Fix[] {
    const linter = new Linter({ cwd: copy.folder });
    const facts =
      copy.language === "java"
        ? { settings: { streamwise: { javaRelease: 17 } } }
        : typedConfig(copy.folder, copy.files);
    const config = [this.#presets[copy.language], facts];
    return files.flatMap((file) => {
      const filename = join(copy.folder, file);
      const text = readFileSync(filename, "utf8");
      const messages = linter.verify(text, config, { filename, allowInlineConfig: false });
      const failure = messages.find(({ ruleId }) => !ruleId);
      if (failure) throw new Error(`${filename}:${failure.line} ${failure.message}`);
      const applied = fixedInOnePass(messages);
      const edits = applied.map(({ edit }) => edit);
      if (edits.length > 0) save(filename, applyEdits(text, edits));
      return applied.map(({ rule }) => ({ rule: nameOfRule(rule), file }));
    });
  }
}

export function filesWith(fixes: readonly Fix[]): string[] {
  return [...new Set(fixes.map(({ file }) => file))];
}

export function rulesThatFixed({ fixes }: FixedCopy, file: string): string[] {
  return [...new Set(fixes.filter((fix) => fix.file === file).map(({ rule }) => rule))];
}
