import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import script from "../../src/index.ts";
import java from "../../src/java.ts";

const config = [script.configs.strict, java.configs.strict, { rules: { "no-console": "error" } }] as Linter.Config[];
const nameOf = (text: string): string => (text.includes("class A") ? "A.java" : "a.js");
const lint = (text: string): Linter.LintMessage[] => new Linter().verify(text, config, nameOf(text));
const fixed = (text: string): string => new Linter().verifyAndFix(text, config, nameOf(text)).output;
const rulesIn = (text: string): string[] => lint(text).map(({ ruleId, message }) => ruleId?.split("/")[1] ?? message);

const inClass = (members: string, head = ""): string => `import java.util.*;\n${head}\nclass A {\n${members}\n}\n`;
const method = (body: string): string => `boolean f(List<String> names) {\n${body}\n}`;
const COUNT = "names.stream()\n  .filter(String::isEmpty)\n  .count() > 0";
const LOOP = "for (String name : names) {\n  if (name.isEmpty()) return true;\n}\nreturn false;";
const inJava = (body: string): string => inClass(method(body));
const inScript = (body: string): string => `export function f(text) {\nconst names = text.split(",");\n${body}\n}\n`;
const LENGTH = 'names\n  .filter((name) => name === "")\n  .length > 0';

describe("@SuppressWarnings", () => {
  test.each([
    '@SuppressWarnings("streamwise")',
    '@SuppressWarnings("all")',
    '@SuppressWarnings("Convert2streamapi")',
    '@SuppressWarnings({"unchecked", "streamwise/no-manual-search"})',
    '@java.lang.SuppressWarnings(value = "streamwise")',
    '@SuppressWarnings(value = {/* hot */ "streamwise",})',
    'static final String OURS = "streamwise"; @SuppressWarnings(OURS)',
    "/** Hot.\n * @noinspection unused, Convert2streamapi */",
    '@Generated("mapper")',
  ])("%s silences its method alone", (mark) => {
    expect(lint(inClass(`${method(LOOP)}\n${mark}\n${method(LOOP)}\n${method(LOOP)}`))).toHaveLength(2);
  });

  test.each([
    '@SuppressWarnings("unchecked")',
    '@SuppressWarnings("streamwise/prefer-pipeline")',
    '@SuppressWarnings("OptionalGetWithoutIsPresent")',
    "@SuppressWarnings({})",
    '@SuppressWarnings.Other("all")',
    '@Named("all")',
    "@lombok.Generated",
  ])("%s does not", (mark) => expect(rulesIn(inClass(`${mark}\n${method(LOOP)}`))).toEqual(["no-manual-search"]));

  test.each([
    inClass(method(LOOP), "MARK"),
    inClass(`List<String> names; MARK boolean blank = ${COUNT};`),
    inClass(`MARK A(List<String> names) { boolean blank = ${COUNT}; }`),
    inClass(`enum E { MARK X { ${method(LOOP)} } }`),
    inJava(`MARK boolean blank = ${COUNT}; return blank;`),
    inJava(LOOP.replace("String", "MARK String")),
  ])("on any declaration: %#", (text) => {
    expect(lint(text.replace("MARK", ""))).toHaveLength(1);
    expect(lint(text.replace("MARK", '@SuppressWarnings("streamwise")'))).toEqual([]);
  });

  test("an inspection's name silences only its own kind of finding", () => {
    const body = "names.stream().findAny().get();\nreturn names.stream().findAny().orElse(null).isEmpty();";
    const kinds = (mark: string): unknown[] => lint(inClass(mark + method(body))).map(({ messageId }) => messageId);
    expect(kinds("")).toEqual(["emptyOptional", "nullFallback"]);
    expect(kinds('@SuppressWarnings("OptionalGetWithoutIsPresent")')).toEqual(["nullFallback"]);
  });
});

describe("comments", () => {
  test.each([
    `//noinspection Convert2streamapi\n${LOOP}`,
    `// noinspection unchecked, streamwise - hot\n// and measured\n${LOOP}`,
    `// noinspection ReplaceInefficientStreamCount\nreturn ${COUNT};`,
    LOOP.replace("{", "{ // NOSONAR"),
    `return ${COUNT}; //NOSONAR hot`,
    `return ${COUNT.replace("\n", " // NOSONAR\n")};`,
  ])("silence: %s", (body) => expect(lint(inJava(body))).toEqual([]));

  test.each([
    `//noinspection unchecked\n${LOOP}`,
    `//noinspection Convert2streamapi\nnames.clear();\n${LOOP}`,
    `names.clear(); // NOSONAR\n${LOOP}`,
    `log("// NOSONAR"); ${LOOP}`,
  ])("do not reach: %s", (body) => expect(rulesIn(inJava(body))).toEqual(["no-manual-search"]));
});

describe.each([
  ["Java", inJava, COUNT, "boolean"],
  ["scripts", inScript, LENGTH, "const"],
])("in %s", (_, wrap, chain, declare) => {
  const DISABLE = "// eslint-disable-next-line streamwise/prefer-short-circuit";

  test.each([
    `${DISABLE}\nreturn ${chain};`,
    `${DISABLE} -- measured\nreturn ${chain};`.replaceAll("\n", "\r\n"),
    `/* eslint-disable-next-line */\nreturn ${chain};`,
    `${DISABLE}\n${declare} blank =\n${chain};\nreturn blank;`,
    `return ${chain.replace("\n", `\n${DISABLE}\n`)};`,
  ])("a disable comment covers the chain, and is used: %s", (body) => {
    expect(lint(wrap(body))).toEqual([]);
    expect(fixed(wrap(body))).toBe(wrap(body));
  });

  test("it does not cover the next chain", () => {
    expect(rulesIn(wrap(`${DISABLE}\nreturn ${chain} ||\n${chain};`))).toEqual(["prefer-short-circuit"]);
  });

  test("one for another rule covers nothing", () => {
    const text = wrap(`// eslint-disable-next-line streamwise/prefer-min-max\nreturn ${chain};`);
    expect(rulesIn(text)).toEqual([expect.stringContaining("Unused"), "prefer-short-circuit"]);
  });

  test("@formatter:off keeps the finding and withholds the rewrite", () => {
    const off = wrap(`// @formatter:off\nreturn ${chain};`);
    expect(lint(off)).toMatchObject([{ message: expect.stringContaining("@formatter:off") as string }]);
    expect(fixed(off)).toBe(off);
    const onAgain = off.replace("return", "// @formatter:on\nreturn");
    expect(fixed(onAgain)).not.toBe(onAgain);
  });

  const body = wrap(`return ${chain};`);

  test.each([
    "// Code generated by a tool. DO NOT EDIT.",
    "/* Licence. */\n\n// GENERATED CODE -- DO NOT EDIT!",
    "/**\n * @generated SignedSource<<1>>\n */",
    "// Do not edit this file.",
    "/*\n * This class is auto generated by a tool (https://example.org).\n * Do not edit the class manually.\n */",
    "/**\n * Autogenerated by a compiler\n *\n * DO NOT EDIT UNLESS YOU ARE SURE\n */",
    "// This file was generated from a schema.\n// Any modifications to this file will be lost.",
    "// Auto-generated, don't modify",
  ])("a generated file is quiet: %s", (header) => expect(lint(`${header}\n${body}`)).toEqual([]));

  test.each([
    "/* DO NOT ALTER OR REMOVE COPYRIGHT NOTICES OR THIS FILE HEADER. */",
    "// Do not edit or remove this notice.",
    '// Skips generated files, which say "DO NOT EDIT." or `@generated`.',
    "// Finds the files that have a @generated tag or a DO NOT EDIT header.",
    "// Callers do not edit the list.",
    "// Do not edit\n// the list that this returns.",
    "// Generated by the project wizard.",
    "/** @generated NOT */",
  ])("a mention is no header: %s", (header) => expect(lint(`${header}\n${body}`)).toHaveLength(1));

  test("nor is a comment further down", () => {
    expect(lint(wrap(`// @generated. DO NOT EDIT.\nreturn ${chain};`))).toHaveLength(1);
  });
});

test("a declaration's own doc comment is no header", () => {
  expect(lint(`/** The defaults. Do not edit. */\n${inScript(`return ${LENGTH};`)}`)).toHaveLength(1);
});

test.each(["@Generated", '@javax.annotation.Generated(value = "tool", date = "today")'])("a %s class", (mark) => {
  expect(lint(inClass(method(LOOP), mark))).toEqual([]);
});

describe("a fix leaves another tool's comment with its code", () => {
  const flagLoop = "boolean blank = false;\nfor (String name : names) if (name.isEmpty()) blank = true;\nreturn blank;";
  const scriptLoop = 'for (const name of names) {\n  if (name === "") return true;\n}\nreturn false;';

  test.each([inJava(`// noinspection UnusedAssignment\n${LOOP}`), inScript(`// @ts-expect-error\n${scriptLoop}`)])(
    "%#",
    (text) => {
      const bare = text.replace(/\/\/.*/, "");
      expect(fixed(bare)).not.toBe(bare);
      expect(fixed(text)).toBe(text);
    },
  );

  test("and stops a loop whose flag it cannot take away", () => {
    const output = fixed(inJava(`// noinspection UnusedAssignment\n${flagLoop}`));
    expect(output).toMatch(/UnusedAssignment\nboolean blank = false;[^]*break;/);
  });

  test("but may change the line from within", () => {
    const text = inScript(
      '// eslint-disable-next-line no-console\nconsole.log(names.filter((x) => x === "").length > 0);',
    );
    expect(fixed(text)).toMatch(/no-console\nconsole\.log\(names\.(?:some|includes)\(/);
  });
});
