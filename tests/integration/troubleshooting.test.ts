import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assert, expect, test } from "vitest";
import { sectionsOf } from "../harness/case-file.ts";
import { expectFindings } from "./support/expectations.ts";
import { Project, workspace } from "./support/project.ts";
import { configOf, filesOf, JAVA } from "./support/samples.ts";
import { CHECKOUT } from "./support/workspace.ts";

const OURS = "java.configs.recommended";
const BY_HAND = '{ files: ["**/*.java"], language: "streamwise/java" }';

/** For each heading of the page, a config that gives the error which is quoted under it. */
const MISTAKES = {
  "Type-checked presets of typescript-eslint": configOf("tseslint.configs.recommendedTypeChecked", OURS),
  "Unicorn, and other plugins that list their languages": configOf("unicorn.configs.recommended", OURS),
  "Rules that read a JavaScript tree as they start": configOf("js.configs.all", OURS),
  "Java files are ignored": configOf("streamwise.configs.recommended"),
  "Java is parsed as JavaScript": configOf("streamwise.configs.recommended", '{ files: ["**/*.java"] }'),
  "The Java language is not found": configOf("streamwise.configs.recommended", BY_HAND),
  "The plugin is defined twice": configOf(OURS, "{ plugins: { streamwise: java } }"),
  "The Java presets are loaded with `require`": `import { createRequire } from "node:module";
    createRequire(import.meta.url)("eslint-plugin-streamwise/java");`,
  "A setting is wrong": configOf(OURS, '{ settings: { streamwise: { javaRelease: "17" } } }'),
};

const sections = sectionsOf(readFileSync(join(CHECKOUT, "docs/troubleshooting.md"), "utf8"));

/** Unicorn needs a later Node than the tests do. */
const node = workspace.nodes[22];

function blockUnder(title: string, language: string): string {
  const block = sections.find(({ heading }) => heading === title)?.blocks.find(({ info }) => info[0] === language);
  assert(block, `The page has no ${language} block under "${title}".`);
  return block.code;
}

test.each(Object.entries(MISTAKES))("the page quotes the error: %s", async (title, config) => {
  const project = Project.withTools({ "eslint.config.js": config, ...filesOf(JAVA) });
  const { stdout, stderr } = await project.eslint([JAVA.name], { node });
  for (const quoted of blockUnder(title, "text").split(/…|\n/)) expect(stdout + stderr).toContain(quoted.trim());
});

test("the page's config mends the presets that abort on Java", async () => {
  const config = blockUnder("A preset aborts on a Java file", "js");
  const project = Project.withTools({ "eslint.config.js": config, ...filesOf(JAVA) });
  expectFindings(await project.lint([JAVA.name], { node }), [JAVA]);
});
