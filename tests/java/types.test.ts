import { expect, test } from "vitest";
import { isStaticCall } from "../../src/java/types/invocations.ts";
import { isNeverNull } from "../../src/java/types/nullness.ts";
import { streamKindOf } from "../../src/java/types/probable.ts";
import { typeOf } from "../../src/java/types/type-of.ts";
import { printType } from "../../src/java/write/print-type.ts";
import { inMethod, marked } from "./parse.ts";

const MEMBERS = `record P<T>(T left, int n) {} enum Color { RED } P<String> p; int[] is; String[] ss;
  static <T> List<T> wrap(T t) { return null; } long over(int a) { return 0; } String over(String a) { return a; }`;

test.each([
  ["«xs.get(0) + 1L»", "long"],
  ['«k + ""»', "String"],
  ["«map.entrySet()»", "Set<Map.Entry<String, Long>>"],
  ["«names.stream().map(n -> n.length()).collect(Collectors.toList())»", "List<Integer>"],
  ["«names.stream().map(String::length).findFirst()»", "Optional<Integer>"],
  ["«names.stream().collect(Collectors.groupingBy(n -> n.charAt(0), Collectors.counting()))»", "Map<Character, Long>"],
  ["«names.stream().collect(Collectors.toMap(Function.identity(), String::length))»", "Map<String, Integer>"],
  ["«names.stream().collect(Collectors.toCollection(ArrayList::new))»", undefined],
  ["«names.stream().flatMap(n -> xs.stream())»", "Stream<Integer>"],
  ["names.stream().sorted(Comparator.comparing(n -> «n»))", "String"],
  ["Collections.max(users, (a, b) -> «b»)", "User"],
  ["names.stream().reduce(0L, (sum, n) -> «sum», Long::sum)", "Long"],
  ["IntStream.range(0, k).mapToObj(i -> «i»)", "int"],
  ["«Arrays.stream(is)»", "IntStream"],
  ["«Arrays.stream(ss)»", "Stream<String>"],
  ["«Arrays.asList(ss)»", "List<String>"],
  ["«List.of(1, 2)»", "List<Integer>"],
  ["«new ArrayList<>(names)»", "ArrayList<String>"],
  ["«Math.max(k, d)»", "double"],
  ["«Math.abs(xs.get(0))»", "int"],
  ["«xs.remove(k)»", "Integer"],
  ["«xs.remove(xs.get(0))»", "boolean"],
  ["«this.p.left()»", "String"],
  ["«wrap(k)»", "List<Integer>"],
  ['«over("")»', "String"],
  ["«Color.values()»", "Color[]"],
  ["«Color.RED.name()»", "String"],
  ["«new int[k][]»", "int[][]"],
  ["p instanceof Object o && «o» != null", "Object"],
  ["«users.get(0).getAge()»", undefined],
  ["«users.stream().map(User::getName)»", undefined],
  ['«List.of(1, "a")»', undefined],
  ["«over(unknown)»", undefined],
])("%s is %s", (expression, expected) => {
  const { file, node } = inMethod(`return ${expression};`, MEMBERS);
  expect(printType(file, typeOf(file, node), node)?.name).toBe(expected);
});

test.each([
  ["for (var e : map.entrySet()) use(«e.getValue()»);", "Long"],
  ["List<? extends Number> ns = xs; var n = ns.get(0); use(«n»);", "Number"],
  ["List<? super Integer> ns = xs; use(«ns.get(0)»);", "Object"],
  ["Predicate<? super User> p = u -> «u» != null;", "User"],
  ["Set<String> s = new TreeSet<>((a, b) -> «a».length());", "String"],
])("in %s it is %s", (body, expected) => {
  const { file, node } = inMethod(body);
  expect(printType(file, typeOf(file, node), node)?.name).toBe(expected);
});

test.each([
  ["import java.util.*;", "java.util.Optional"],
  ["import module java.base;", "java.util.Optional"],
  ["import java.util.*; import acme.Optional;", "acme.Optional"],
  ["package p; import java.util.*; class Optional {}", "p.Optional"],
  ["", "Optional"],
])("after `%s`, Optional is %s", (header, expected) => {
  const { file, node } = marked(`${header} class A { Optional o; Object x = «o»; }`);
  expect(typeOf(file, node)?.name).toBe(expected);
});

test.each([
  ["import static java.util.Collections.sort;", "", true],
  ["import static java.util.Collections.*;", "", true],
  ["import static java.util.Collections.*;", "void sort(Object o) {}", false],
  ["import static acme.Lists.sort;", "", false],
])("a static import: %s %s", (header, members, expected) => {
  const { file, node } = marked(`${header} class A { ${members} void f() { «sort(xs)»; } }`);
  expect(isStaticCall(file, file.callOf(node)!, "java.util.Collections")).toBe(expected);
});

test.each([
  ["users.stream().map(User::getName)", { kind: "object", proven: true }],
  ["order.getLines().stream().filter(l -> true)", { kind: "object", proven: false }],
  ["order.getLines().stream().mapToLong(Line::total)", { kind: "long", proven: false }],
  ["order.getLines().stream().findFirst().map(l -> l)", undefined],
  ["order.filter(l -> true)", undefined],
])("the stream kind of %s", (expression, expected) => {
  const { file, node } = inMethod(`return «${expression}»;`);
  expect(streamKindOf(file, node)).toEqual(expected);
});

test.each([
  ["xs.stream().collect(Collectors.toList())", true],
  ["xs.stream().findFirst()", true],
  ['k > 0 ? "a" : "b" + k', true],
  ["xs.stream().collect(Collectors.collectingAndThen(Collectors.toList(), l -> null))", false],
  ["xs.stream().findFirst().orElse(null)", false],
  ["xs.get(0)", false],
  ["xs", false],
])("%s is never null: %s", (expression, expected) => {
  const { file, node } = inMethod(`return «${expression}»;`);
  expect(isNeverNull(file, node)).toBe(expected);
});
