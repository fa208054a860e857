import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { expect, test } from "vitest";
import { BUILT_IN_FUNCTIONS, BUILT_IN_METHODS } from "../../src/script/library/table.ts";

/** `Array.at` to 2022: the first edition in which TypeScript's own declarations have each member of an interface. */
function editionsOfMembers() {
  const folder = dirname(createRequire(import.meta.url).resolve("typescript"));
  const editions = new Map();
  for (const name of globSync("lib.es*.d.ts", { cwd: folder })) {
    const edition = /^lib\.es(\w+)/.exec(name)[1];
    const year = { 5: 2009, next: 2026 }[edition] ?? Number(edition);
    const visit = (node, owner) => {
      const key = `${owner}.${node.name?.text}`;
      if (owner && node.name) editions.set(key, Math.min(year, editions.get(key) ?? year));
      const isOwner = ts.isInterfaceDeclaration(node) || ts.isModuleDeclaration(node);
      ts.forEachChild(node, (child) => visit(child, isOwner ? node.name.text : owner));
    };
    visit(ts.createSourceFile(name, readFileSync(join(folder, name), "utf8"), ts.ScriptTarget.Latest), "");
  }
  return editions;
}

const editions = editionsOfMembers();

test("every method is declared from the edition that the table gives", () => {
  const wrong = BUILT_IN_METHODS.filter(({ owner, name, since }) => {
    const declared = editions.get(`${owner === "Iterator" ? "IteratorObject" : owner}.${name}`);
    // TypeScript declares typed arrays with ES5, where engines had them before the standard did.
    return owner === "Uint8Array" ? declared === undefined : declared !== since;
  });
  expect(wrong.map(({ owner, name }) => `${owner}.${name}`)).toEqual([]);
});

test("every static function is declared from the edition that the table gives", () => {
  const statics = BUILT_IN_FUNCTIONS.filter(({ owner }) => /^(?!Buffer|ArrayBuffer)[A-Z]\w+$/.test(owner));
  const editionOf = ({ owner, name }) =>
    editions.get(`${owner}Constructor.${name}`) ?? editions.get(`${owner}.${name}`);
  expect(statics.length).toBeGreaterThan(50);
  expect(statics.filter((row) => editionOf(row) !== row.since).map(({ owner, name }) => `${owner}.${name}`)).toEqual(
    [],
  );
});
