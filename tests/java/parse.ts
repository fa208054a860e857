import { join } from "node:path";
import { JavaParser } from "../../src/java/language/parser.ts";
import type { JavaFile } from "../../src/java/syntax/file.ts";
import type { JavaNode } from "../../src/java/syntax/node.ts";

/** The global setup puts it there. */
export const grammar = join(import.meta.dirname, "../../src/tree-sitter-java.wasm");

export const parser = await JavaParser.load(grammar);

export function parse(text: string): JavaFile {
  const outcome = parser.parse(text);
  if ("problem" in outcome) throw new Error(`${outcome.problem.message} At ${outcome.problem.offset} in: ${text}`);
  return outcome.file;
}

/** Parses a file in which « and » surround one node. */
export function marked(source: string): { file: JavaFile; node: JavaNode } {
  const [start, end] = [source.indexOf("«"), source.indexOf("»") - 1];
  const file = parse(source.replace(/[«»]/g, ""));
  let node = file.nodeAt(start);
  while (node.range[1] < end) node = node.parent!;
  return { file, node };
}

/** The same for the statements of a method with some handy parameters. */
export function inMethod(body: string, members = "", throws = ""): { file: JavaFile; node: JavaNode } {
  return marked(`import java.util.*; import java.util.function.*; import java.util.stream.*;
class A {
  ${members}
  Object f(List<Integer> xs, List<String> names, List<User> users, Map<String, Long> map, int k, double d) ${throws} {
    ${body}
  }
}`);
}
