import { relative } from "node:path";
import ts from "typescript";
import { programOf } from "../program.ts";
import type { Check } from "./check.ts";
import { type FixedCopy, rulesThatFixed } from "./fixer.ts";

export const TYPESCRIPT_PACKAGES = [
  "rxjs",
  "effect",
  "mobx",
  "mongodb",
  "@apollo/server",
  "matrix-js-sdk",
  "@tldraw/editor",
  "tldraw",
];

interface TypeError {
  readonly file: string;
  readonly code: number;
  readonly text: string;
}

export const noNewTypeErrors: Check = (fixer, only) => {
  const names = TYPESCRIPT_PACKAGES.filter((name) => only?.includes(name) ?? true);
  const covered = names.map((name) => fixer.npmPackage(name));
  const results = covered.map(compareErrors);
  return { covered, problems: results.flatMap(({ problems }) => problems), notes: results.map(({ note }) => note) };
};

/** The packages lack their dependencies, so they have errors to begin with. None may have more of a code in a file. */
function compareErrors(copy: FixedCopy): { problems: string[]; note: string } {
  if (copy.fixes.length === 0) return { problems: [], note: `${copy.name}: no fixes` };
  const before = errorsOf(copy.original, copy.files);
  const after = errorsOf(copy.folder, copy.files);
  const problems = after
    .filter((error) => countLike(error, after) > countLike(error, before))
    .map(({ file, text }) => `${copy.name}/${file}${text} [${rulesThatFixed(copy, file).join(", ")}]`);
  const note = `${copy.name}: ${copy.fixes.length} fixes, ${before.length} errors before and ${after.length} after`;
  return { problems, note };
}

function countLike({ file, code }: TypeError, errors: readonly TypeError[]): number {
  return errors.filter((other) => other.code === code && other.file === file).length;
}

function errorsOf(folder: string, files: readonly string[]): TypeError[] {
  return ts.getPreEmitDiagnostics(programOf(folder, files)).map(({ file, start = 0, code, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, " ");
    if (!file) throw new Error(`The compiler cannot check ${folder}: ${message}`);
    const line = file.getLineAndCharacterOfPosition(start).line + 1;
    return { file: relative(folder, file.fileName), code, text: `:${line} TS${code} ${message}` };
  });
}
