import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { expect, onTestFinished, test } from "vitest";
import streamwise from "../../src/index.ts";

function verdictsOf(code, { options = {}, others = {}, isTyped = false } = {}) {
  const root = mkdtempSync(join(tmpdir(), "streamwise-compiling-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, ".git"));
  const tsconfig = JSON.stringify({ compilerOptions: { strict: true, target: "es2023", types: [], ...options } });
  for (const [name, text] of Object.entries({ "tsconfig.json": tsconfig, "main.ts": code, ...others }))
    writeFileSync(join(root, name), text);
  const parserOptions = isTyped ? { project: join(root, "tsconfig.json"), tsconfigRootDir: root } : {};
  const config = [{ files: ["**/*.ts"], languageOptions: { parser, parserOptions } }, streamwise.configs.strict];
  return new Linter({ cwd: root })
    .verify(code, config, join(root, "main.ts"))
    .map(({ fatal, message, fix, suggestions }) =>
      fatal ? message : fix ? "fix" : suggestions ? "suggest" : "report",
    );
}

test.each([
  ["a constant", "const NONE: number[] = [];\nexport const debts = (xs: number[]) => xs.filter((x) => x < 0) ?? NONE;"],
  [
    "a private member",
    "export class Log {\n  private last = () => -1;\n  flip(xs: number[]) {\n    return [...xs].sort(this.last);\n  }\n}",
  ],
])("the last use of %s stays under noUnusedLocals", (_, code) => {
  expect(verdictsOf(code)).toEqual([expect.stringMatching(/^(?:fix|suggest)$/)]);
  expect(verdictsOf(code, { options: { noUnusedLocals: true } })).toEqual(["report"]);
});

test("a name with another use may lose one under noUnusedLocals", () => {
  const code = "const last = () => -1;\nexport const all = [last(), (xs: number[]) => [...xs].sort(last)];";
  expect(verdictsOf(code, { options: { noUnusedLocals: true } })).toEqual(["fix"]);
});

test.each([
  ["export class Bag extends Array<number> {}", "suggest"],
  ["export class Bag {}", "fix"],
])("with types, a file that makes an imported `%s` gets a %s", (bag, verdict) => {
  const code = `import { Bag } from "./bag";
export const bag = new Bag();
export const hasDebt = (amounts: number[]) => amounts.filter((amount) => amount < 0).length > 0;`;
  expect(verdictsOf(code, { others: { "bag.ts": bag }, isTyped: true })).toEqual([verdict]);
});

test.each([
  ["hasId(tree.children, id)", []],
  ["false", ["suggest"]],
])("with types, a search whose imported test ends in `%s` gets %j", (rest, verdicts) => {
  const code = `import { holds, type Tree } from "./tree";
export function hasId(trees: Tree[], id: number) {
  for (const tree of trees) if (holds(tree, id)) return true;
  return false;
}`;
  const tree = `import { hasId } from "./main";
export type Tree = { id: number; children: Tree[] };
export const holds = (tree: Tree, id: number) => tree.id === id || ${rest};`;
  expect(verdictsOf(code, { others: { "tree.ts": tree }, isTyped: true })).toEqual(verdicts);
});

test.each([
  ["an element that may be null", "for (const row of rows) if (!row) return row;\nreturn spare;", "suggest"],
  ["a property of the match", "for (const row of rows) if (row.size > 1) return row.size;\nreturn 0;", "suggest"],
  ["a property as the answer", "return rows.reduce((all, row) => all && row.isOpen, true);", "suggest"],
  ["a match whose property is read", "for (const row of rows) if (row.size > 1) return row;\nreturn spare;", "fix"],
  ["a comparison as the answer", "return rows.reduce((all, row) => all && row.size > 1, true);", "fix"],
])("without strictNullChecks, %s: `%s` gets a %s", (_, body, verdict) => {
  const code = `type Row = { size: number; isOpen: boolean };\nexport function run(rows: Row[], spare: Row) {\n${body}\n}`;
  expect(verdictsOf(code)).toEqual(["fix"]);
  expect(verdictsOf(code, { options: { strictNullChecks: false } })).toEqual([verdict]);
});

test.each([true, false])("an imported test does not get to narrow a list that is added to (typed: %s)", (isTyped) => {
  const code = `import { isText } from "./text";
export function pad(cells: unknown[]) {
  if (cells.reduce((all, cell) => all && isText(cell), true)) cells.push(0);
}`;
  const text = 'export const isText = (cell: unknown): cell is string => typeof cell === "string";';
  expect(verdictsOf(code, { others: { "text.ts": text }, isTyped })).toEqual(["report"]);
});

test.each([
  ['"floor" in range', []],
  ['range.hasOwnProperty("floor")', []],
  ['"ceiling" in range', ["fix"]],
])("under exactOptionalPropertyTypes, a search that reads `range.floor` after `%s` gets %j", (guard, verdicts) => {
  const code = `export function hasFloor(xs: number[], range: { floor?: number; ceiling?: number }) {
  if (!(${guard})) return false;
  for (const x of xs) if (x > ${verdicts.length > 0 ? "Number(range.floor)" : "range.floor"}) return true;
  return false;
}`;
  expect(verdictsOf(code, { options: { exactOptionalPropertyTypes: true } })).toEqual(verdicts);
});
