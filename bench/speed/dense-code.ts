import type { Language } from "./probes/config.ts";

export type Shape = "file" | "function";

/** Statements full of what the rules look at. `#` stands for the block's number; all blocks share the parameters. */
const SCRIPT_BLOCK = `
  let found# = false;
  for (const item of items) {
    if (item > #) found# = true;
  }
  let match#: string | undefined;
  for (const name of names) {
    if (name.length === #) {
      match# = name;
      break;
    }
  }
  const kept#: number[] = [];
  for (const item of items) {
    if (item < #) continue;
    kept#.push(item * 2);
  }
  const front#: number[] = [];
  for (const item of items) front#.unshift(item);
  let best# = items[0];
  for (let i = 1; i < items.length; i++) {
    if (items[i] > best#) best# = items[i];
  }
  if (items.length === 0) return;
  if (kept#.length === 1) use(kept#[0]);
  if (items.some((item) => item === #)) use(items.find((item) => item === #));
  use(items.filter((item) => item > #).length > 0, items.reduce((a, b) => a + b));
  use([...items].sort((a, b) => a - b)[0], names.toSorted(() => -1), names.sort((a, b) => (a > b ? 1 : -1)));
  use(kept#.filter((item) => items.includes(item)), names.find((name) => name === "#")!.length);
  const values# = items.values();
  use([...values#], [...values#], found#, match#, front#, best#);
`;

const JAVA_BLOCK = `
    boolean found# = false;
    for (int item : items) {
      if (item > #) found# = true;
    }
    String match# = null;
    for (String name : names) {
      if (name.length() == #) {
        match# = name;
        break;
      }
    }
    List<Integer> kept# = new ArrayList<>();
    for (int item : items) {
      if (item < #) continue;
      kept#.add(item * 2);
    }
    List<Integer> front# = new ArrayList<>();
    for (int item : items) front#.add(0, item);
    int best# = items.get(0);
    for (int i = 1; i < items.size(); i++) {
      if (items.get(i) > best#) best# = items.get(i);
    }
    if (items.isEmpty()) return;
    if (kept#.size() == 1) use(kept#.get(0));
    Optional<Integer> first# = items.stream().filter(item -> item == #).findFirst();
    if (first#.isPresent()) use(first#.get());
    use(items.stream().filter(item -> item > #).count() > 0, items.stream().reduce(1, (a, b) -> a - b));
    use(items.stream().sorted().findFirst().get(), names.stream().sorted((a, b) -> -1).collect(Collectors.toList()));
    names.sort((a, b) -> a.length() > b.length() ? 1 : -1);
    use(kept#.stream().filter(item -> items.contains(item)).collect(Collectors.toList()));
    Stream<Integer> values# = items.stream();
    use(values#.count(), values#.count(), found#, match#, front#, best#);
`;

const TEMPLATES = {
  script: {
    block: SCRIPT_BLOCK,
    functionOf: (body: string, index: number) =>
      `export function work${index}(items: number[], names: string[]) {${body}}\n`,
    fileOf: (functions: string) => `declare function use(...values: unknown[]): void;\n${functions}`,
  },
  java: {
    block: JAVA_BLOCK,
    functionOf: (body: string, index: number) =>
      `  void work${index}(List<Integer> items, List<String> names) {${body}  }\n`,
    fileOf: (functions: string) =>
      `import java.util.*;\nimport java.util.stream.*;\n\nabstract class Dense {\n  abstract void use(Object... values);\n${functions}}\n`,
  },
};

/** A file with a function for each block, or with one function that has them all. */
export function denseCode(language: Language, shape: Shape, blockCount: number): string {
  const { block, functionOf, fileOf } = TEMPLATES[language];
  const blocks = Array.from({ length: blockCount }, (_, index) => block.replaceAll("#", String(index + 1)));
  const bodies = shape === "file" ? blocks : [blocks.join("")];
  return fileOf(bodies.map(functionOf).join(""));
}
