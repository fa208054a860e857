import { createRequire } from "node:module";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { choose, countOption } from "../choose.ts";
import { ROOT, sourcesIn } from "../corpus/packages.ts";
import { describeMachine } from "../machine.ts";
import { command } from "./command-row.ts";
import { java, memory } from "./java-rows.ts";
import type { Row } from "./row.ts";
import { scaling } from "./scaling.ts";
import { importing, typed, untyped } from "./script-rows.ts";
import { installTools, NODE_VERSION, UNICORN_VERSION } from "../tools.ts";

const USAGE = `Measures the plugin's time and memory against its targets, and fails if one is missed.
Given folders, the first four rows measure on their files in place of the corpus.

npm run bench -- [folders] [options]
  --row a,b        only these rows:
                     untyped  the rules on TypeScript, against the parse and against unicorn
                     typed    a whole run with types, against one with a trivial typed rule
                     java     a whole lint of Java, against the bare parse
                     command  the command on Java, against PMD and ast-grep
                     import   importing the root entry, against unicorn
                     scaling  a file and a function ten times as large
                     memory   memory over the whole JDK
  --repeats N      take the median of N fresh processes (5)
  --plugin FOLDER  measure the plugin that is built there`;

const ROWS: Record<string, Row> = { untyped, typed, java, command, import: importing, scaling, memory };

const text = { type: "string" } as const;
const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    row: text,
    repeats: { ...text, default: "5" },
    plugin: { ...text, default: ROOT },
    help: { type: "boolean" },
  },
});

if (options.help) console.log(USAGE);
else main();

function main(): void {
  const names = choose(options.row, Object.keys(ROWS));
  const setup = {
    repeats: countOption("repeats", options.repeats),
    plugin: resolve(options.plugin),
    own: folders.map(sourcesIn),
    ...installTools(),
  };
  console.log(`${describeMachine()}\n${describeVersions()}\nMedians of ${setup.repeats}`);
  const measures = names.flatMap((name) => {
    console.log(`\n${name}`);
    return ROWS[name]!(setup);
  });
  console.table(Object.fromEntries(measures.map(({ measure, ...line }) => [measure, line])));
  if (measures.some(({ holds }) => !holds)) process.exitCode = 1;
}

function describeVersions(): string {
  const require = createRequire(import.meta.url);
  const { packages } = require("../../package-lock.json") as { packages: Record<string, { version: string }> };
  const locked = ["eslint", "typescript", "@typescript-eslint/parser", "web-tree-sitter"].map(
    (name) => `${name} ${packages[`node_modules/${name}`]?.version}`,
  );
  return [`node ${NODE_VERSION}`, ...locked, `eslint-plugin-unicorn ${UNICORN_VERSION}`].join(", ");
}
