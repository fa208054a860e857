import { join } from "node:path";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import { visitScript } from "../../src/script/language/visit.ts";
import type { ScriptFile } from "../../src/script/syntax/file.ts";
import type { Node } from "../../src/script/syntax/node.ts";
import { typeOf } from "../../src/script/types/type-of.ts";
import { readSettings } from "../../src/settings.ts";
import { PROJECT } from "../harness/project.ts";
import { programOf } from "../harness/script/program.ts";

/** Asks about the argument of `probe.at(…)` in a JavaScript file. */
function ask(
  code: string,
  question: (file: ScriptFile, node: Node) => string,
  languageOptions = {},
): string | undefined {
  let answer: string | undefined;
  const create = (context: Parameters<typeof visitScript>[0]) =>
    visitScript(context, readSettings(), (file) => {
      answer = question(file, file.calls("at")[0]!.args[0]!);
    });
  const config = { plugins: { test: { rules: { probe: { create } } } }, rules: { "test/probe": "error" as const } };
  expect(new Linter({ cwd: PROJECT }).verify(code, { ...config, languageOptions }, join(PROJECT, "Case.js"))).toEqual(
    [],
  );
  return answer;
}

function describeType(file: ScriptFile, node: Node): string {
  const type = typeOf(file, node);
  const element = /^(?:array|set|map|iterator)$/.test(type.kind) ? `<${type.element().kind}>` : "";
  return type.kind + element + (type.kind !== "unknown" && (type.mayBeNull || type.mayBeUndefined) ? "?" : "");
}

test.each([
  ["string[]", "array<string>"],
  ["Array.<Number>", "array<number>"],
  ["!ReadonlyArray<string | number>", "array<mixed>"],
  ["(string|null)[]", "array<string>"],
  ["?Set<string>", "set<string>?"],
  ["Map<string, {a: number, b: 1}[]>=", "map<array>?"],
  ["string | string[]", "mixed"],
  ["Cursor | string[]", "unknown"],
  ["(x: number) => string[]", "unknown"],
  ["function(number): string[]", "unknown"],
  ["Object", "unknown"],
  ["{", "unknown"],
])("a parameter documented as %s is %s", (type, expected) => {
  expect(ask(`/**\n * @param {${type}} x Text.\n */\nexport function f(x) { probe.at(x); }`, describeType)).toBe(
    expected,
  );
});

test.each([
  ["/** @param {string[]} [x] */ const f = (x) => probe.at(x);", "array<string>?"],
  ["/** @param {string[]} [x=[]] */ const f = (x = []) => probe.at(x);", "array<string>"],
  ["/** @param {string[]} x.names */ const f = (x) => probe.at(x);", "unknown"],
  ["/** @param {string[]} x */ function f(x) { x = wrap(x); probe.at(x); }", "unknown"],
  ["/** @callback Other\n@param {string[]} x */ function f(x) { probe.at(x); }", "unknown"],
  ["/** @type {number[]} */ let x; x = load(); probe.at(x);", "array<number>"],
  ["/** @type {number[]} */ const x = load(), y = load(); probe.at(y);", "unknown"],
  ["/** @returns {Set<string>} */ function f() {} probe.at(f());", "set<string>"],
  ["probe.at(/** @type {string[]} */ (load()));", "array<string>"],
  ["class A { constructor() { /** @type {string[]} */ this.x = []; } f() { probe.at(this.x); } }", "array<string>"],
  ["class A { /** @returns {string[]} */ g() {} f() { probe.at(this.g()); } }", "array<string>"],
  ["probe.at(await Promise.all(jobs));", "array<unknown>"],
  ["probe.at(text.matchAll(/a/g));", "iterator<array>"],
  ["probe.at(['a'][Symbol.iterator]());", "iterator<string>"],
  ["probe.at(Array.prototype.slice.call(nodes));", "array<unknown>"],
])("%s gives %s", (code, expected) => {
  expect(ask(code, describeType)).toBe(expected);
});

test.each([
  ["import path from 'node:path'; probe.at(path.join(a, b));", ""],
  ["import path from './path.js'; probe.at(path.join(a, b));", "call"],
  ["probe.at('a'.replace(/a/, 'b'));", ""],
  ["let n; const count = () => n++; probe.at('a'.replace(/a/, count));", "write"],
  ["probe.at(JSON.stringify(a, null, 2));", ""],
  ["probe.at(JSON.parse(a, revive));", "call"],
  ["function* pairs() {} probe.at(Object.fromEntries(pairs()));", "call"],
  ["probe.at(Reflect.set(a, 'b', 1));", "mutation"],
])("%s does: %s", (code, expected) => {
  expect(
    ask(code, (file, node) =>
      file
        .effectsOf(node)
        .map(({ kind }) => kind)
        .join(),
    ),
  ).toBe(expected);
});

test.each([
  ["string | undefined", "string?"],
  ["string", "string"],
])("a checker without strictNullChecks leaves an element of type %s as %s", (type, expected) => {
  const code = `/** @param {Array<${type}>} xs */ export function f(xs) { probe.at(xs[0]); }`;
  const parserOptions = { programs: [programOf({ language: "js" }, code)] };
  expect(ask(code, describeType, { parser, parserOptions })).toBe(expected);
});

test.each([
  ["name && isShown", "mixed"],
  ["isShown && !name", "boolean"],
])("a checker without strictNullChecks leaves %s as %s", (value, expected) => {
  const code = `/** @param {string} name\n@param {boolean} isShown */ export function f(name, isShown) { probe.at(${value}); }`;
  const parserOptions = { programs: [programOf({ language: "js" }, code)] };
  expect(ask(code, describeType, { parser, parserOptions })).toBe(expected);
});
