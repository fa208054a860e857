import { beforeAll, describe, expect, test } from "vitest";
import java from "../../src/java.ts";
import { missingJavaTools } from "./java/tools.ts";
import { judge } from "./judge.ts";

/** A rule that reports a marker text and writes whatever it is told to. */
const replacer = (defaults = {}) => ({
  meta: { fixable: "code", hasSuggestions: true, schema: false },
  create(context) {
    const { from, to, suggest } = context.options[0] ?? defaults;
    const { text } = context.sourceCode;
    const start = from ? text.indexOf(from) : -1;
    if (start < 0) return {};
    const locate = (offset) => {
      const lines = text.slice(0, offset).split("\n");
      return { line: lines.length, column: lines.at(-1).length };
    };
    const fix = (fixer) => fixer.replaceTextRange([start, start + from.length], to);
    context.report({
      loc: { start: locate(start), end: locate(start + from.length) },
      message: "Replace it.",
      ...(to !== undefined && (suggest ? { suggest: [{ desc: "Replace.", fix }] } : { fix })),
    });
    return {};
  },
});

const rules = { own: replacer(), bystander: replacer({ from: "777" }), vandal: replacer({ from: "888", to: "889" }) };
const strict = { rules: Object.fromEntries(Object.keys(rules).map((name) => [`streamwise/${name}`, "error"])) };
const plugin = { rules, languages: java.languages, configs: { strict } };

const fix = (body, from, to, more) => ({ verdict: "fix", body, options: { from, to }, ...more });
const suggest = (body, from, to, more) => ({ verdict: "suggest", body, options: { from, to, suggest: true }, ...more });
const DIFFERS = /does not behave as the case/;

const EITHER_LANGUAGE = [
  ["a sound fix", fix("return k + k;", "k + k", "2 * k")],
  ["a sound suggestion", suggest("return k + 1;", "k + 1", "k + 2", { want: "return 2 + k;" })],
  ["a wrong verdict", fix("return k;", "absent", ""), /is quiet, not fix/],
  ["a changed result", fix("return k > 1;", "k > 1", "k >= 1"), DIFFERS],
  ["a syntax error", fix("return k + 1;", "k + 1", "k +"), /does not parse/],
  ["an unknown name", suggest("return k + 1;", "k + 1", "missing"), /does not (type-check|compile)/],
  ["a dropped comment", fix("return k /* why */ + 1;", "k /* why */", "k"), /drops \/\* why \*\//],
  ["an endless fix", fix("return k + 1;", "+ 1", "+ 1 + 0"), /does not settle/],
  ["a missed want", suggest("return k + 1;", "k + 1", "k + 2", { want: "return k + 3;" }), /as the want block/],
  ["a missed want same", suggest("return k + 1;", "k + 1", "k + 2", { wantsSame: true }), DIFFERS],
  ["a fix that another rule reports", fix("return 776 + 1;", "776 + 1", "777"), /bystander reports .*\/own wrote/],
  ["a shared range", fix("return 777;", "777", "776 + 1"), /own and .*bystander report the same range/],
  ["a wrong fix in the preset", fix("return k + k + 888;", "k + k", "2 * k"), /strict preset's fix does not behave/],
];

const SCRIPT = [
  ["a lost effect", fix("log(k);\nreturn k;", "log(k);", ""), DIFFERS],
  ["a changed argument", fix("[...xs].reverse();", "[...xs]", "xs"), DIFFERS],
  ["a lost copy", fix("return [...xs];", "[...xs]", "xs"), DIFFERS],
  ["another throw", fix("throw new RangeError();", "Range", "Type"), DIFFERS],
  ["a fix that is wrong only on long lists", fix("return xs.slice();", "slice()", "slice(0, 64)"), DIFFERS],
  [
    "a call that the target lacks",
    fix("return [...xs].reverse();", "[...xs].reverse", "xs.toReversed", { settings: { target: "es2020" } }),
    /does not type-check/,
  ],
  [
    "a wrong fix to an iterator helper",
    fix("return xs.values().take(2).toArray();", "take(2)", "take(1)", { settings: { target: "es2025" } }),
    DIFFERS,
  ],
];

const JAVA = [
  ["a lost effect", fix("return users.stream().anyMatch(User::ping);", "ping", "isActive"), DIFFERS],
  ["a changed argument", fix("new ArrayList<>(xs).clear();\nreturn k;", "new ArrayList<>(xs)", "xs"), DIFFERS],
  ["another throw", fix("throw new IllegalStateException();", "State", "Argument"), DIFFERS],
  ["a call that Java 8 lacks", fix("return Arrays.asList(k);", "Arrays.asList", "List.of"), /compile on Java 8/],
  ["a newer call where the case has one", fix("var n = k;\nreturn Arrays.asList(n);", "Arrays.asList", "List.of")],
  ["a release above the JDK", fix("return xs.a();", "xs.a", "xs.b", { settings: { javaRelease: 99 } })],
  ["a call to Guava", fix("return Arrays.asList(k);", "Arrays.asList", "com.google.common.collect.ImmutableList.of")],
];

describe.each([
  ["ts", [...EITHER_LANGUAGE, ...SCRIPT]],
  ["js", EITHER_LANGUAGE],
  ["java", [...EITHER_LANGUAGE, ...JAVA]],
])("in %s, the harness", (language, rows) => {
  const cases = rows.map(([heading, row]) => ({ rule: "own", language, heading, untypedVerdict: row.verdict, ...row }));
  let results;

  beforeAll(async () => {
    results = await judge(cases, { script: plugin, java: plugin });
  });

  rows.forEach(([title, , problem], index) => {
    test.skipIf(language === "java" && missingJavaTools())(`${problem ? "rejects" : "accepts"} ${title}`, () => {
      const { problems } = results.get(cases[index]);
      if (problem) expect(problems).toContainEqual(expect.stringMatching(problem));
      else expect(problems).toEqual([]);
    });
  });
});
