import type { Kind } from "../kind.ts";

export const SHORT_CIRCUIT: readonly Kind[] = [
  {
    name: "count against 0",
    match: "middle",
    script: `return items.filter((item) => item === target).length > 0;`,
    java: `return items.stream().filter(item -> item == target).count() > 0;`,
  },
  {
    name: "count against the length",
    match: "middle",
    script: `return items.filter((item) => item !== target).length === items.length;`,
    java: `return items.stream().filter(item -> item != target).count() == items.size();`,
  },
  {
    name: "count against a bound",
    match: "first two",
    java: `return items.stream().filter(item -> item != target).count() > 1;`,
  },
  { name: "one distinct value", match: "first two", java: `return items.stream().distinct().count() == 1;` },
  { name: "first of a filter", match: "middle", script: `return items.filter((item) => item === target)[0];` },
  { name: "last of a filter", match: "middle", script: `return items.filter((item) => item === target).at(-1);` },
  { name: "reversed copy", match: "middle", script: `return [...items].reverse().find((item) => item === target);` },
  {
    name: "mapped for contains",
    match: "middle",
    script: `return items.map((item) => item + 1).includes(target + 1);`,
    java: `return items.stream().map(item -> item + 1).collect(Collectors.toList()).contains(target + 1);`,
  },
  { name: "spread iterator", match: "middle", script: `return [...items.values()].some((item) => item === target);` },
  {
    name: "collected for isEmpty",
    match: "middle",
    java: `return items.stream().filter(item -> item == target).collect(Collectors.toList()).isEmpty();`,
  },
  {
    name: "collected for exactly one",
    match: "first two",
    java: `return items.stream().filter(item -> item != target).collect(Collectors.toList()).size() == 1;`,
  },
  { name: "fold for the last", match: "end", java: `return items.stream().reduce((a, b) -> b).orElse(null);` },
];
