/** Runs generated comparators for real. */

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Element } from "./generate.ts";

/** The sign that a comparator gives for each ordered pair of some elements. */
export type Signs = number[][];

export interface Job {
  /** Of the comparator in its file. */
  index: number;
  elements: Element[];
}

export function scriptFileOf(bodies: readonly string[]): string {
  return [
    "const helper = (m, n) => (m < n ? -1 : m === n ? 0 : 1);",
    ...bodies.map((body) => `list.sort((a, b) => { ${body} });`),
  ].join("\n");
}

export function runScript(source: string, jobs: readonly Job[]): Signs[] {
  const comparators: ((a: Element, b: Element) => number)[] = [];
  new Function("list", source)({ sort: comparators.push.bind(comparators) });
  return jobs.map(({ index, elements }) =>
    elements.map((a) => elements.map((b) => Math.sign(comparators[index]!(a, b)))),
  );
}

export function javaFileOf(bodies: readonly string[]): string {
  return `import java.io.*;
import java.util.*;
public class Generated {
  record Element(int x, int y, boolean flag, String nullable, String text) {}
  static int helper(int m, int n) { return m < n ? -1 : m == n ? 0 : 1; }
${bodies.map((body, index) => `  static final Comparator<Element> C${index} = (a, b) -> { ${body} };`).join("\n")}
  static final List<Comparator<Element>> ALL = List.of(${bodies.map((_, index) => `C${index}`).join(", ")});

  public static void main(String[] args) throws IOException {
    for (String line : new BufferedReader(new InputStreamReader(System.in)).lines().toList()) {
      String[] parts = line.split(";");
      Comparator<Element> comparator = ALL.get(Integer.parseInt(parts[0]));
      List<Element> elements = Arrays.stream(parts).skip(1).map(Generated::parse).toList();
      StringJoiner rows = new StringJoiner(" ");
      for (Element a : elements) {
        StringBuilder row = new StringBuilder();
        for (Element b : elements) row.append(Integer.signum(comparator.compare(a, b)) + 1);
        rows.add(row);
      }
      System.out.println(rows);
    }
  }

  static Element parse(String text) {
    String[] keys = text.split(",", -1);
    String nullable = keys[3].equals("null") ? null : keys[3];
    return new Element(Integer.parseInt(keys[0]), Integer.parseInt(keys[1]), keys[2].equals("true"), nullable, keys[4]);
  }
}`;
}

export function runJava(source: string, jobs: readonly Job[]): Signs[] {
  const folder = mkdtempSync(join(tmpdir(), "comparators-"));
  const lineOf = ({ index, elements }: Job): string =>
    [index, ...elements.map(({ x, y, flag, nullable, text }) => `${x},${y},${flag},${nullable},${text}`)].join(";");
  try {
    const path = join(folder, "Generated.java");
    writeFileSync(path, source);
    const output = execFileSync("java", [path], {
      input: jobs.map(lineOf).join("\n"),
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    const signsOf = (line: string): Signs =>
      line.split(" ").map((row) => Array.from(row, (digit) => Number(digit) - 1));
    return output.trim().split(/\r?\n/).map(signsOf);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A comparator keeps the contract just if it agrees with ranking each element by how many it puts before it. */
export function keepsContract(signs: Signs): boolean {
  const ranks = signs.map((row) => row.filter((sign) => sign > 0).length);
  return signs.every((row, i) => row.every((sign, j) => sign === Math.sign(ranks[i]! - ranks[j]!)));
}
