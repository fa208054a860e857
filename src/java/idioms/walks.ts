import { type Emptiness, emptinessOf } from "#analysis/lists";
import { maySearch, searchOf, type Walk, walkOf } from "#analysis/loops";
import { cachedPerFile, cachedPerKey, type JavaFile, type JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { argumentsFor } from "./arguments.ts";

/** The `for` and `while` loops of a file, and its statements that call `forEach`. */
export const loopsOf = cachedPerFile((file): readonly JavaNode[] => [
  ...file.nodesOfWord("for").filter(({ type }) => type.endsWith("for_statement")),
  ...file.nodesOfWord("while").filter(({ type }) => type === "while_statement"),
  ...file
    .calls("forEach", "forEachOrdered")
    .flatMap(({ node: { parent } }) => (parent?.type === "expression_statement" ? [parent] : [])),
]);

const walkAt = cachedPerKey((file, loop: JavaNode) => walkOf(file, loop));

export function walksOf(file: JavaFile, mayMatter: (text: string, loop: JavaNode) => boolean): Walk<JavaNode>[] {
  return loopsOf(file).flatMap((loop) => (mayMatter(loop.text, loop) && walkAt(file, loop)) || []);
}

export const searchesOf = cachedPerFile((file) =>
  walksOf(file, maySearch).flatMap((walk) => searchOf(file, walk) ?? []),
);

export function emptinessAt(file: JavaFile, list: JavaNode, at: JavaNode): Emptiness {
  return emptinessOf(file, list, at, {
    isMadeNonEmpty: (form) => isMadeNonEmpty(file, form),
    argumentsFor: (parameter) => argumentsFor(file, parameter),
  });
}

function isMadeNonEmpty(file: JavaFile, form: JavaNode): boolean {
  const node = file.unwrap(form);
  const literal = node.type === "array_creation_expression" ? (node.field("value") ?? node.field("dimensions")) : node;
  if (literal?.type === "array_initializer") return literal.children.length > 0;
  if (literal?.type === "dimensions_expr") return /^\[\s*[1-9]|\+\s*[1-9]\d*\s*\]$/.test(literal.text);
  const { name = "", args = [], receiver } = file.callOf(node) ?? {};
  const isListed =
    file.library.is(name, "of-arguments") &&
    (args.length > 1 || (!!args[0] && !/\[\]|List|Set|Collection/.test(typeOf(file, args[0])?.name ?? "[]")));
  return (
    isListed ||
    name === "split" ||
    (name === "values" && /^[A-Z][a-z]\w*$/.test(receiver?.text.split(".").at(-1) ?? ""))
  );
}
