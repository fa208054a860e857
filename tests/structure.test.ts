import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { definitions } from "../rules/index.ts";

const MOST_MODULES_FOR_RULES = 30;

const root = join(import.meta.dirname, "..");
const read = (path: string): string => readFileSync(join(root, path), "utf8");

function foldersIn(path: string): string[] {
  const entries = readdirSync(join(root, path), { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
}

/** The project's files that a file imports, types included. */
function importsOf(file: string): string[] {
  return ts.preProcessFile(read(file)).importedFiles.flatMap(({ fileName }) => {
    if (fileName.startsWith("#")) return [`src/${fileName.slice(1)}/index.ts`];
    return fileName.startsWith(".") ? [posix.join(posix.dirname(file), fileName)] : [];
  });
}

function cycleIn(imports: ReadonlyMap<string, readonly string[]>): string[] | undefined {
  const cleared = new Set<string>();
  const follow = (file: string, path: string[]): string[] | undefined => {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const next of imports.get(file) ?? []) {
      const cycle = follow(next, [...path, file]);
      if (cycle) return cycle;
    }
    cleared.add(file);
    return undefined;
  };
  return [...imports.keys()].map((file) => follow(file, [])).find((cycle) => cycle);
}

describe("rules", () => {
  const imports = new Map(globSync("rules/**/*.ts", { cwd: root }).map((file) => [file, importsOf(file)]));

  test("no file is in an import cycle", () => {
    expect(cycleIn(imports)).toBeUndefined();
  });

  test("a cycle would be found", () => {
    const withCycle = new Map([...imports, ["src/rule/index.ts", ["rules/index.ts"]]]);
    expect(cycleIn(withCycle)).toContain("rules/index.ts");
  });

  test(`they import at most ${MOST_MODULES_FOR_RULES} modules of src/`, () => {
    const modules = new Set([...imports.values()].flat().filter((file) => file.startsWith("src/")));
    expect(modules).toContain("src/rule/index.ts");
    expect(modules.size).toBeLessThanOrEqual(MOST_MODULES_FOR_RULES);
  });

  test("every folder is listed in rules/index.ts", () => {
    expect(Object.keys(definitions).sort()).toEqual(foldersIn("rules"));
  });
});

describe("rooms", () => {
  const wings = ["src/analysis", "src/java", "src/script"];
  const rooms = [
    "src/rewrite",
    "src/rule",
    ...wings.flatMap((wing) => foldersIn(wing).map((room) => `${wing}/${room}`)),
  ];

  test("both languages have the same ones", () => {
    expect(foldersIn("src/java")).toEqual(foldersIn("src/script"));
  });

  test.each(rooms)("the door of %s opens with one sentence", (room) => {
    const opening = /^\/\*\* (.*) \*\/\r?\n\r?\n/.exec(read(`${room}/index.ts`))?.[1] ?? "";
    expect(opening).toMatch(/^[A-Z].*\.$/);
    expect(opening).not.toMatch(/[.!?] /);
  });
});
