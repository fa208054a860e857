import { expect, test } from "vitest";
import { shownRelease } from "../../src/java/project/shown-release.ts";
import { variableOf } from "../../src/java/syntax/scopes.ts";
import { freshName } from "../../src/java/write/names.ts";
import { inMethod, parse } from "./parse.ts";

test.each([
  ["-0x10", { kind: "constant", value: -16 }],
  ["0xFFFFFFFF", { kind: "constant", value: -1 }],
  ["9_007_199_254_740_993L", { kind: "constant", value: 9_007_199_254_740_993n }],
  [String.raw`"a\n\u0062"`, { kind: "constant", value: "a\nb" }],
  ["Objects.equals(k, d)", { kind: "compare", by: "Objects.equals" }],
  ["user.getId()", { kind: "member", name: "id" }],
  ["tokens.next()", { kind: "other" }],
  ["xs.iterator().next()", { kind: "element", index: "first" }],
  ["unknown.get(0)", { kind: "element" }],
  ["map.get(k)", { kind: "other" }],
  ["xs.add(k)", { kind: "append" }],
  ["--k", { kind: "assign", operator: "--" }],
])("the expression %s", (expression, expected) => {
  const { file, node } = inMethod(`use(«${expression}»);`);
  expect(file.expressionOf(node)).toMatchObject(expected);
});

test("forEach with a lambda is a loop over its source", () => {
  const { file, node } = inMethod("«xs.stream().forEach(x -> use(x));»");
  expect(file.statementOf(node)).toMatchObject({
    kind: "for-each",
    source: { text: "xs" },
    variables: [{ name: "x" }],
  });
});

test("the cases of a switch", () => {
  const { file, node } = inMethod("«switch (k) { case 1: case 2: use(); break; default: use(); }»");
  expect(file.statementOf(node)).toMatchObject({
    cases: [{ body: [], fallsThrough: true }, { fallsThrough: false }, { values: [] }],
  });
});

test.each([
  ["use(«n»); int n;", "shared"],
  ["int n; use(«this.n»);", "shared"],
  ["for (int n : «n») {}", "shared"],
  ["xs.forEach(n -> «n»);", "parameter"],
  ["if (!(xs instanceof List n)) return null; use(«n»);", "local"],
  ["if (xs instanceof List n) {} else use(«n»);", "shared"],
  ["switch (xs) { case List n when «n» != null -> {} }", "local"],
  ["switch (k) { case 1: int n; case 2: «n» = 1; }", "local"],
  ["try (var n = open()) {} finally { use(«n»); }", "shared"],
  ["int n; new Object() { int n; int m = «n»; };", "shared"],
])("in %s the name is %s", (body, kind) => {
  const { file, node } = inMethod(body, "int n;");
  expect(variableOf(file, node)?.kind).toBe(kind);
});

test("reads and writes", () => {
  const { file, node } = inMethod('int «n» = 0; n = 1; n++; other.n(n, other.n, "n");');
  const { reads, writes } = variableOf(file, node)!;
  expect([reads.length, writes.length]).toEqual([2, 2]);
});

test.each([
  ["(this.n + 1), n+/* one */1", true],
  ["xs.stream().map(x -> x), xs.stream().map(x -> x)", true],
  ["k++, ++k", false],
  ['"a b", "ab"', false],
  ["a.city(), b.city()", false],
])("same(%s) is %s", (pair, expected) => {
  const { file, node } = inMethod(`«use(${pair})»;`, "int n;");
  const [left, right] = file.callOf(node)!.args;
  expect(file.same(left!, right!)).toBe(expected);
});

test("finders", () => {
  const { file } = inMethod(
    "«do {} while (a.b().c());» new java.util.TreeSet<b>(A::b); for (;;) use(A::new);",
    "void b() {}",
  );
  expect(file.calls("c", "b").map(({ name }) => name)).toEqual(["b", "c"]);
  const found = [file.loops(), file.creations("TreeSet", "b"), file.methods("b"), file.methodReferences("b", "new")];
  expect(found.map(({ length }) => length)).toEqual([2, 1, 1, 2]);
});

test.each([
  ["use(«xs»); int x;", "x"],
  ["«use(xs);» int x;", "y"],
  ["int x, y; use(«xs»);", "x2"],
  ["use(«x + a.y»);", "y"],
])("a fresh name in %s is %s", (body, expected) => {
  const { file, node } = inMethod(body);
  expect(freshName(file, node, "x", "y")).toBe(expected);
});

test.each([
  ["int record = 1; other.toList(); Comparator.naturalOrder().reversed();", 8],
  ["List.of();", 9],
  ["var x = 1;", 10],
  ["switch (1) { default -> {} }", 14],
  ["List<A> l = null; l.stream().toList();", 16],
  ["List<A> l = null; l.getFirst();", 21],
  ["use(_ -> 1);", 22],
])("%s shows Java %i", (body, release) => {
  expect(shownRelease(parse(`import java.util.*; class A { void f() { ${body} } }`))).toBe(release);
});
