import { join } from "node:path";
import { expect, test } from "vitest";
import { Project, workspace } from "./support/project.ts";
import { succeed } from "./support/run.ts";
import type { Settling } from "./support/settle.ts";

const OURS = `import streamwise from "eslint-plugin-streamwise";
import javaEntry from "eslint-plugin-streamwise/java";

export const script = streamwise.configs.strict;
export const java = javaEntry.configs.strict;
`;

const UNICORN = `import unicorn from "eslint-plugin-unicorn";

export const others = unicorn.configs.recommended;
`;

const UNDOING_RULE = `const undo = {
  meta: { fixable: "code" },
  create: (context) => ({
    'CallExpression[callee.property.name="reverse"]'(node) {
      const range = [node.callee.property.range[0], node.range[1]];
      context.report({ node, message: "Sort.", fix: () => ({ range, text: "sort(() => -1)" }) });
    },
  }),
};

export const others = { plugins: { rival: { rules: { undo } } }, rules: { "rival/undo": "error" } };
`;

/** Unicorn needs a later Node than the tests do. */
async function settleBeside(others: string, env?: NodeJS.ProcessEnv): Promise<Settling> {
  const project = Project.withTools({ "presets.js": OURS + others });
  const args = [join(import.meta.dirname, "support/settle.ts"), project.path("presets.js")];
  const { stdout } = await succeed(workspace.nodes[24], args, { cwd: project.folder, env });
  return JSON.parse(stdout) as Settling;
}

test("--fix settles on every case beside the recommended presets of unicorn and typescript-eslint", async () => {
  const { tried, problems, problemsOfOthers } = await settleBeside(UNICORN);
  expect(problems).toEqual([]);
  // Such cases say nothing of us, so they must stay rare.
  expect(problemsOfOthers.length, problemsOfOthers.join("\n")).toBeLessThan(tried / 50);
});

test("a rule that undoes a fix is noticed", async () => {
  const { problems } = await settleBeside(UNDOING_RULE, { RULE: "no-sort-to-reverse" });
  expect(problems).not.toEqual([]);
});
