import { describe, expect, test } from "vitest";
import { strictLinter } from "./programs.ts";

const repeat = (count, part, separator) => Array.from({ length: count }, (_, i) => part(i)).join(separator);
const BRANCHES = 1000;

/** Each file ends with one finding, which shows that the rules ran. */
const LANGUAGES = {
  js: {
    file: (members) => `${members}\nexport const flipped = [1, 2].sort(() => -1);\n`,
    method: (body, i = 0) => `export function f${i}(xs, k) { ${body} }`,
    each: "for (const x of xs)",
    declare: "let",
    stream: "xs",
    arrow: "=>",
    // ESLint's own scope analysis overflows the stack on a few thousand.
    terms: 1500,
  },
  java: {
    file: (members) =>
      `import java.util.*;\nclass A {\n${members}\nvoid flip(List<A> all) { all.sort((a, b) -> -1); }\n}\n`,
    method: (body, i = 0) => `Object f${i}(List<Integer> xs, int k) { ${body} }`,
    each: "for (int x : xs)",
    declare: "var",
    stream: "xs.stream()",
    arrow: "->",
    terms: 5000,
  },
};

describe.each(Object.entries(LANGUAGES))("generated %s", (language, syntax) => {
  const { file, method, each, declare, stream, arrow, terms } = syntax;
  const sum = repeat(terms, () => "k", " + ");
  const any = repeat(terms, (i) => `x == ${i}`, " || ");
  const all = repeat(terms, (i) => `x != ${i}`, " && ");
  const branches = (test, action) => repeat(BRANCHES, (i) => `if (${test} == ${i}) ${action}`, "\nelse ");
  const bodies = {
    "a sum": `${declare} total = ${sum}; ${each} if (x > total) return true; return false;`,
    "a test in a search": `${each} if (${any}) return true; return false;`,
    "a test for a flag": `${declare} found = false; ${each} if (${all}) found = true; return found;`,
    "a test of what is collected": `${declare} out = new ArrayList(); ${each} if (${all}) out.add(x); return out;`,
    "a predicate": `return ${stream}.filter(x ${arrow} ${all}).filter(x ${arrow} ${any});`,
    "a comparator": `xs.sort((a, b) ${arrow} a - b + ${sum}); return xs;`,
    "a reducer": `return ${stream}.reduce((a, b) ${arrow} a + b + ${sum});`,
    "a guard": `${declare} x = k; if (${any}) return 0; return ${stream}.reduce((a, b) ${arrow} a + b);`,
    "a chain of calls": `return ${stream}${repeat(BRANCHES, (i) => `.filter(x ${arrow} x != ${i})`, "")};`,
    "branches in a search": `${each} ${branches("x", "return true;")} return false;`,
    "branches for a flag": `${declare} found = false; ${each} ${branches("x", "found = true;")} return found;`,
    "branches in a comparator": `xs.sort((a, b) ${arrow} { ${branches("a", "return 1;")} return 0; }); return xs;`,
    "branches in a reducer": `return ${stream}.reduce((a, b) ${arrow} { ${branches("b", "return a;")} return b; });`,
    "branches that use a stream": `${declare} s = ${stream}.filter(x ${arrow} x > k); ${branches("k", "return s.count();")} return 0;`,
  };
  const lint = (members) => strictLinter(language).lint(file(members));

  test.each(Object.entries(bodies))("%s", (_, body) => {
    expect(lint(method(body)).at(-1)).toMatchObject({ ruleId: "streamwise/no-sort-to-reverse" });
  });

  test("a file of 5 MB", () => {
    const body = `${each} if (x > k) k += x; /* ${"padding ".repeat(60)} */ return ${stream}.map(x ${arrow} x + k);`;
    const members = repeat(10_000, (i) => method(body, i), "\n");
    expect(members.length).toBeGreaterThan(5_000_000);
    expect(lint(members).at(-1)).toMatchObject({ ruleId: "streamwise/no-sort-to-reverse" });
  });
});

test("Java that nests up to the parser's limit gets findings or a clear message", () => {
  const { file, method } = LANGUAGES.java;
  const depth = 9000;
  const test = `${"!(".repeat(depth)}x > k${")".repeat(depth)}`;
  const bodies = [
    `for (int x : xs) if (${test}) return true; return false;`,
    `return xs.stream().filter(x -> ${test}).count() > 0;`,
    `boolean found = false; for (int x : xs) ${"{".repeat(depth)} found |= x > k; ${"}".repeat(depth)} return found;`,
    `xs.sort((a, b) -> ${"Math.abs(".repeat(depth)}a - b${")".repeat(depth)}); return xs;`,
    `return xs.stream()${".map(x -> x)".repeat(depth)}.findFirst().get();`,
  ];
  for (const body of bodies) {
    const messages = strictLinter("java").lint(file(method(body)));
    expect(messages.at(-1).message).toMatch(/Collections\.reverse|nests too deeply/);
  }
});
