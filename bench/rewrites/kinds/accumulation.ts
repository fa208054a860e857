import type { Kind } from "../kind.ts";

const QUADRATIC = { match: "no search", isQuadratic: true } as const;

export const ACCUMULATION: readonly Kind[] = [
  {
    ...QUADRATIC,
    name: "insert at the front",
    script: `
      const result: number[] = [];
      for (const item of items) result.unshift(item + 1);
      return result;`,
    java: `
      List<Integer> result = new ArrayList<>();
      for (Integer item : items) result.add(0, item + 1);
      return result;`,
  },
  {
    ...QUADRATIC,
    name: "insert into a builder",
    java: `
      StringBuilder text = new StringBuilder();
      for (Integer item : items) text.insert(0, item + ",");
      return text.toString();`,
  },
  {
    ...QUADRATIC,
    name: "array spread in a fold",
    script: `return items.reduce<number[]>((result, item) => [...result, item + 1], []);`,
  },
  {
    ...QUADRATIC,
    name: "object spread in a fold",
    script: `return items.reduce<Record<string, number>>((result, item) => ({ ...result, [item]: item + 1 }), {});`,
  },
  {
    ...QUADRATIC,
    name: "concat in a loop",
    script: `
      let result: number[] = [];
      for (const item of items) result = result.concat([item, item + 1]);
      return result;`,
  },
  {
    ...QUADRATIC,
    name: "concat in a fold",
    script: `return items.reduce<number[]>((result, item) => result.concat([item, item + 1]), []);`,
    java: `return items.stream().map(item -> Stream.of(item, item + 1)).reduce(Stream.empty(), Stream::concat).collect(Collectors.toList());`,
  },
];
