import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { expect, test } from "vitest";
import { strictLinter } from "./files/programs.ts";

const folder = join(import.meta.dirname, "..", "examples");
const names = readdirSync(folder).filter((name) => name !== "eslint.config.js");

test.each(names)("%s has findings, and --fix mends some for good", (name) => {
  const { lint, fix } = strictLinter(extname(name).slice(1));
  const text = readFileSync(join(folder, name), "utf8");
  const { output, messages } = fix(text);
  expect(messages.filter((message) => message.fatal || message.fix)).toEqual([]);
  expect(lint(output).length).toBeLessThan(lint(text).length);
});
