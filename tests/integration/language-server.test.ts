import { readFileSync } from "node:fs";
import { afterAll, afterEach, assert, beforeAll, describe, expect, test } from "vitest";
import { type Diagnostic, Editor } from "./support/editor.ts";
import { Project } from "./support/project.ts";
import { REVERSE, USUAL_CONFIG } from "./support/samples.ts";

/** Each has a sort with an autofix, a sort with suggestions, and a loop with an autofix. */
const DOCUMENTS = [
  {
    name: "names.ts",
    languageId: "typescript",
    text: `export function hasEmpty(names: string[]): boolean {
  /* 😀 */ names.sort(() => -1);
  names.sort(() => 1);
  for (const name of names) {
    if (name.length === 0) return true;
  }
  return false;
}
`,
    underlined: ["sort(() => -1)", "sort(() => 1)", "for (const name of names)"],
    reversal: "names.reverse();",
    search: "return names.some((name) => name.length === 0);",
  },
  {
    name: "Names.java",
    languageId: "java",
    text: `import java.util.*;

class Names {
  static boolean hasEmpty(List<String> names) {
    /* 😀 */ names.sort((a, b) -> -1);
    names.sort((a, b) -> 1);
    for (String name : names) {
      if (name.isEmpty()) return true;
    }
    return false;
  }
}
`,
    underlined: ["sort((a, b) -> -1)", "sort((a, b) -> 1)", "for (String name : names)"],
    reversal: "Collections.reverse(names);",
    search: "return names.stream().anyMatch(String::isEmpty);",
  },
];

describe.each(DOCUMENTS)("$name", ({ name, languageId, text, underlined, reversal, search }) => {
  const [fixable, suggestible] = underlined as [string, string];
  let editor: Editor;

  beforeAll(async () => {
    editor = new Editor(Project.withTools({ "eslint.config.js": USUAL_CONFIG, [name]: text }));
    await editor.open(name, languageId);
  });
  afterEach(() => expect(editor.complaints.splice(0)).toEqual([]));
  afterAll(() => editor.close());

  async function diagnosticAt(code: string): Promise<Diagnostic> {
    const diagnostic = (await editor.type(text)).find(({ range }) => editor.textAt(range) === code);
    assert(diagnostic, `Nothing underlines ${code}.`);
    return diagnostic;
  }

  async function choose(code: string, title: string, kind?: string): Promise<void> {
    const actions = await editor.actionsFor(await diagnosticAt(code), kind);
    const action = actions.find((offered) => offered.title.startsWith(title));
    assert(action, `"${title}" is not among ${JSON.stringify(actions.map((offered) => offered.title))}.`);
    await editor.choose(action);
  }

  test.each(["\n", "\r\n"])(
    "diagnostics underline the call or the head of the loop, with line ends %j",
    async (end) => {
      const diagnostics = await editor.type(text.replaceAll("\n", end));
      expect(diagnostics.map(({ code, range }) => [code, editor.textAt(range)])).toEqual([
        [REVERSE, underlined[0]],
        [REVERSE, underlined[1]],
        ["streamwise/no-manual-search", underlined[2]],
      ]);
    },
  );

  test("the quick fix changes its finding alone", async () => {
    await choose(fixable, `Fix this ${REVERSE} problem`);
    expect(editor.text).toBe(text.replace(`names.${fixable};`, reversal));
  });

  test("a suggestion is applied", async () => {
    await choose(suggestible, "Use `");
    expect(editor.text).toBe(text.replace(`names.${suggestible};`, reversal));
  });

  test("fix-all applies each autofix and no suggestion", async () => {
    await choose(fixable, "Fix all", "source.fixAll.eslint");
    expect(editor.text).toBe(text.replace(`names.${fixable};`, reversal).replace(/for \([^]*return false;/, search));
  });

  test.each(["this line", "the entire file"])("the comment that disables a rule for %s works", async (reach) => {
    await choose(fixable, `Disable ${REVERSE} for ${reach}`);
    const remaining = (await editor.type(editor.text)).map(({ range }) => editor.textAt(range));
    expect(remaining).toEqual(underlined.slice(reach === "this line" ? 1 : 2));
  });

  test("the link opens the rule's page in the installed package", async () => {
    const href = (await diagnosticAt(fixable)).codeDescription?.href ?? "";
    await choose(fixable, "Show documentation");
    await expect.poll(() => editor.openedPages, { timeout: 60_000 }).toEqual([href]);
    expect(href).toContain("/node_modules/eslint-plugin-streamwise/");
    expect(readFileSync(new URL(href), "utf8")).toMatch(/^# .*no-sort-to-reverse/);
  });

  test("half-typed code gives findings or a parse error, and never throws", async () => {
    const messages = [];
    for (const halfTyped of halfTypedVersionsOf(text)) {
      messages.push(...(await editor.type(halfTyped)).filter(({ code }) => !code).map(({ message }) => message));
    }
    expect(messages).not.toEqual([]);
    expect(messages.filter((message) => !message.startsWith("Parsing error"))).toEqual([]);
    await diagnosticAt(fixable);
  });
});

/** The text up to each token, and the text without the rest of that token's line. */
function halfTypedVersionsOf(text: string): string[] {
  return [...text.matchAll(/\w+|\S/gu)].flatMap(({ index }) => {
    const typed = text.slice(0, index);
    return [typed, typed + text.slice(index).replace(/.*/, "")];
  });
}
