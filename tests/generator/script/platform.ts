import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import parser from "@typescript-eslint/parser";
import { groupBy } from "es-toolkit";
import { Linter } from "eslint";
import ts from "typescript";
import type { Source } from "../compose.ts";
import type { Platform } from "../judge.ts";
import { linterOf, type Plugin } from "../lint.ts";
import { outcomesOf } from "./outcomes.ts";
import { DECLARATIONS } from "./surroundings.ts";

const COMMON = { strict: true, target: "es2023", lib: ["es2023"], module: "preserve", types: [] };
const FLAGS = {
  strict: COMMON,
  indexed: { ...COMMON, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true },
  unused: { ...COMMON, noUnusedLocals: true, noUnusedParameters: true, noImplicitReturns: true },
  loose: { ...COMMON, strict: false },
  es2018: { ...COMMON, target: "es2018", lib: ["es2018"] },
};
const MODEL = `${Object.values(DECLARATIONS.TYPES)
  .map((type) => `export ${type}`)
  .join("\n")}
  declare global { const console: { log(...values: unknown[]): void } }`;

/** All files of a batch that have the same flags share one TypeScript program, and all programs the parsed library. */
export function scriptPlatform(plugin: Plugin, rule?: string): Platform {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "streamwise-fuzz-")));
  for (const [flags, compilerOptions] of Object.entries(FLAGS)) {
    mkdirSync(join(folder, flags));
    writeFileSync(join(folder, flags, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    writeFileSync(join(folder, flags, "model.ts"), MODEL);
  }
  const pathOf = ({ flags, extension }: Source, at: number) => join(folder, flags, `case${at}.${extension}`);
  const library = new Map<string, ts.SourceFile>();

  function programsOf(sources: Source[], isWanted: (source: Source) => boolean): Record<string, ts.Program> {
    const files = sources.map((source, at) => ({ ...source, path: pathOf(source, at) })).filter(isWanted);
    const programs = Object.entries(groupBy(files, ({ flags }) => flags)).map(([flags, group]) => {
      const texts = new Map(group.map(({ path, text }) => [path, text]));
      const { options } = ts.convertCompilerOptionsFromJson(FLAGS[flags], folder);
      const host = ts.createCompilerHost(options);
      host.getSourceFile = (name, version) => {
        if (texts.has(join(name))) return ts.createSourceFile(name, texts.get(join(name))!, version, true);
        if (!library.has(name)) library.set(name, ts.createSourceFile(name, ts.sys.readFile(name)!, version));
        return library.get(name);
      };
      return [flags, ts.createProgram([...texts.keys(), join(folder, flags, "model.ts")], options, host)];
    });
    return Object.fromEntries(programs);
  }

  let program: ts.Program | undefined;
  const parseForESLint = (text, options) =>
    parser.parseForESLint(text, { ...options, ...(program ? { programs: [program] } : { lib: ["es2023"] }) });
  const lint = linterOf(plugin, rule, folder, [
    { files: ["**/*.ts"], languageOptions: { parser: { meta: parser.meta, parseForESLint } } },
  ]);

  return {
    async lint(sources) {
      const programs = programsOf(sources, ({ isTyped }) => !!isTyped);
      const results = [];
      for (const [at, source] of sources.entries()) {
        program = source.isTyped ? programs[source.flags] : undefined;
        results.push(await lint(source.text, pathOf(source, at)));
      }
      return results;
    },
    async execute(units) {
      const programs = programsOf(units, ({ extension }) => extension === "ts");
      const errors = units.map((unit, at) =>
        unit.extension === "ts" ? errorIn(programs[unit.flags], pathOf(unit, at)) : misplacedAwaitIn(unit.text),
      );
      return outcomesOf(units.map((unit, at) => ({ ...unit, error: errors[at] || undefined })));
    },
    close: () => rmSync(folder, { recursive: true }),
  };
}

function errorIn(program: ts.Program, path: string): string | undefined {
  const file = program.getSourceFile(path);
  const error = program.getSyntacticDiagnostics(file)[0] ?? program.getSemanticDiagnostics(file)[0];
  return error && `TS${error.code}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`;
}

/** A module refuses it, but `new Function`, which runs the programs, takes `await (x)` for a call. */
function misplacedAwaitIn(text: string): string | undefined {
  const error = text.includes("await (") ? new Linter().verify(text, {}).find(({ fatal }) => fatal) : undefined;
  return error && `syntax: ${error.message}`;
}
