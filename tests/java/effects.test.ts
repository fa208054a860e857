import { expect, test } from "vitest";
import { callEffectsOf } from "../../src/java/effects/effects.ts";
import { descendantsOf } from "../../src/java/syntax/tree.ts";
import { lambdaCaveats } from "../../src/java/write/lambda-safety.ts";
import { reasonOf } from "../../src/rewrite/verdict.ts";
import { inMethod } from "./parse.ts";

const MEMBERS = `int count; record P(int n) {} static class Box { int v; void set(int v) { this.v = v; } }
  static class Base { int size() { return 0; } } static class Noisy extends Base { int size() { log(); return 1; } }
  static boolean even(int n) { n = n % 2; return n == 0; } int getCount() { return count++; }
  static void fill(List<Integer> to) { to.add(1); } int loop(int n) { return loop(n); }
  void drain(List<Integer> from) { from.remove(0); drain(from); }
  void risky() throws java.io.IOException {} Box box; Base base;`;

test.each([
  ["users.get(0).getName().trim().startsWith(names.get(k))", ""],
  ["users.stream().filter(User::isActive).sorted(Comparator.comparing(User::getAge).reversed()).count()", ""],
  ["order.getLines().stream().map(l -> l.getId()).findFirst().get()", ""],
  ["even(new P(k).n())", ""],
  ['new StringBuilder().append(k).append("").toString()', ""],
  ["xs.iterator().next()", ""],
  ["xs.stream().map(x -> { Box b = new Box(); b.set(x); return b; })", ""],
  ["(Runnable) () -> xs.clear()", ""],
  ["users.get(0).ping()", "call"],
  ["ids.getAndIncrement()", "call"],
  ["users.get(0).getUserOrCreate()", "call"],
  ["users.get(0).isNullOrBlank()", ""],
  ['java.util.regex.Pattern.quote("a")', ""],
  ["UUID.randomUUID()", "call"],
  ["Math.random()", "call"],
  ["base.size()", "call"],
  ["loop(1)", ""],
  ["drain(xs)", "mutation xs,call"],
  ["getCount()", "write"],
  ["k++", "write"],
  ["fill(xs)", "mutation xs"],
  ["box.set(1)", "mutation box"],
  ["Collections.sort(xs)", "mutation xs"],
  ["xs.stream().filter(names::remove).count()", "mutation names"],
  ["xs.forEach(x -> map.put(null, 1L))", "mutation map"],
])("%s does: %s", (expression, expected) => {
  const { file, node } = inMethod(`use(«${expression}»);`, MEMBERS);
  const effects = file
    .effectsOf(node)
    .map((effect) => (effect.kind === "mutation" ? `mutation ${effect.target.text}` : effect.kind));
  expect(effects.join()).toBe(expected);
});

test.each([
  ["Predicate<Integer> p = A::even; use(«p.negate()»);", true],
  ["Predicate<Integer> p = x -> xs.add(x); use(«p.negate()»);", false],
  ["use(«new Comparator<Integer>() { public int compare(Integer a, Integer b) { return a - b; } }»);", true],
  ["use(«User::ping»);", false],
  ["use(«String::toLowerCase»);", true],
  ["use(«unknown»);", false],
])("calling the function in %s is pure: %s", (body, expected) => {
  const { file, node } = inMethod(body, MEMBERS);
  expect(callEffectsOf(file, node).length === 0).toBe(expected);
});

test.each([
  ["use(«k > count»);", "", ""],
  ["k++; use(«k > 0»);", "", "not effectively final"],
  ["int n; if (k > 0) n = 1; else n = 2; use(«n»);", "", ""],
  ["int n; switch (k) { case 1: n = 1; break; default: n = 2; } use(«n»);", "", ""],
  ["int n; switch (k) { case 1: n = 1; default: n = 2; } use(«n»);", "", "not effectively final"],
  ["int n; n = 1; n = 2; use(«n»);", "", "not effectively final"],
  ["for (int i = 0; i < k; i++) use(«i»);", "", "not effectively final"],
  ["«k = 1;»", "", "cannot assign"],
  ["for (;;) «{ break; }»", "", "`break`"],
  ["«for (;;) { break; }»", "", ""],
  ["if («box instanceof Box b») use(b);", "", "used outside"],
  ["use(«users.get(0).isReachable()»);", "", ""],
  ["use(«users.get(0).isReachable()»);", "throws IOException", "`isReachable()` may throw"],
  ["use(«users.get(0).isReachable()»);", "throws IllegalStateException", ""],
  ["use(«even(xs.size())»);", "throws Exception", ""],
  ["try { «risky()»; } catch (IOException e) {}", "", "`risky()` may throw"],
  ["pool.submit(() -> «load()»);", "", "`load()` may throw"],
  ["xs.forEach(x -> «load()»);", "throws Exception", ""],
])("into a lambda: %s %s", (body, throws, expected) => {
  const { file, node } = inMethod(body, MEMBERS, throws);
  const reasons = reasonOf(lambdaCaveats(file, [...descendantsOf(node)], node)) ?? "";
  if (expected) expect(reasons).toContain(expected);
  else expect(reasons).toBe("");
});
