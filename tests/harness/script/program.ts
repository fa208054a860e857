import { join } from "node:path";
import ts from "typescript";
import { PROJECT, settingsOf } from "../project.ts";

const HOST_FILE = join(PROJECT, "host.d.ts");
const HOST_TYPES = `
  declare module "*";
  declare const console: Record<"log" | "warn" | "error", (...values: unknown[]) => void>;
  declare function setTimeout(callback: () => void, delay?: number): unknown;
  declare function structuredClone<T>(value: T): T;`;
const RECENT_PROGRAMS = 8;

const libraries = new Map([[HOST_FILE, ts.createSourceFile(HOST_FILE, HOST_TYPES, ts.ScriptTarget.ESNext)]]);
const programs = new Map();

/** A program of one file. All programs share the parsed standard library, which makes each cheap. */
export function programOf(testCase, text) {
  const target = String(settingsOf(testCase).target ?? "es2023").replace(/^(?=\d)/, "es");
  const key = [testCase.language, target, text].join();
  if (!programs.has(key)) programs.set(key, createProgram(testCase.language, target, text));
  if (programs.size > RECENT_PROGRAMS) programs.delete(programs.keys().next().value);
  return programs.get(key);
}

export function typeErrorsOf(testCase, text) {
  const program = programOf(testCase, text);
  const file = program.getSourceFile(program.getRootFileNames()[0]);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  );
}

function createProgram(language, target, text) {
  const path = join(PROJECT, `Case.${language}`);
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: language === "ts", checkJs: true, target: "esnext", lib: [target], module: "preserve", types: [] },
    PROJECT,
  );
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name, version) => {
    if (join(name) === path) return ts.createSourceFile(name, text, version, true);
    if (!libraries.has(name)) libraries.set(name, ts.createSourceFile(name, ts.sys.readFile(name), version));
    return libraries.get(name);
  };
  return ts.createProgram([path, HOST_FILE], options, host);
}
