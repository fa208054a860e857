import type { Kind } from "../kind.ts";

export const MIN_MAX: readonly Kind[] = [
  {
    name: "first of a sort",
    match: "anywhere",
    script: `return items.toSorted((a, b) => a - b)[0];`,
    java: `return items.stream().sorted().findFirst();`,
  },
  {
    name: "last of a sort",
    match: "anywhere",
    script: `return [...items].sort((a, b) => a - b).at(-1);`,
  },
  {
    name: "sort by a key, in a variable",
    match: "anywhere",
    script: `
      const sorted = items.toSorted((a, b) => Math.abs(a - target) - Math.abs(b - target));
      return sorted[0];`,
    java: `
      List<Integer> sorted = items.stream().sorted(Comparator.comparingInt(item -> Math.abs(item - target))).collect(Collectors.toList());
      return sorted.get(0);`,
  },
];

export const SORT_TO_REVERSE: readonly Kind[] = [
  {
    name: "countdown, boxed",
    match: "no search",
    java: `
      int n = items.size();
      return IntStream.range(0, n).boxed().sorted(Comparator.reverseOrder()).collect(Collectors.toList());`,
  },
  {
    name: "countdown, negated",
    match: "no search",
    java: `
      int n = items.size();
      return IntStream.range(0, n).map(i -> -i).sorted().map(i -> -i).toArray();`,
  },
  {
    name: "descending index",
    match: "no search",
    script: `return items.map((item, index) => ({ item, index })).sort((a, b) => b.index - a.index).map(({ item }) => item);`,
  },
];
