import { originOf } from "#analysis/syntax";
import { argumentsOf, type JavaFile, type JavaNode } from "#java/syntax";
import type { Suppression } from "./suppressions.ts";

/** The declarations under a `@SuppressWarnings`, or under a `@Generated` that names its generator. */
export function annotatedSuppressionsOf(file: JavaFile): Suppression[] {
  const find = (name: string): Suppression[] =>
    file.nodesOfWord(name).flatMap((word) => {
      const annotation = word.parent?.type === "scoped_identifier" ? word.parent.parent : word.parent;
      const declaration = annotation?.parent?.type === "modifiers" ? annotation.parent.parent : undefined;
      return declaration && isNamed(annotation!, name)
        ? [{ range: declaration.range, names: valuesOf(file, annotation!) }]
        : [];
    });
  // Lombok's has no value, and people put it on their own methods to keep them out of coverage reports.
  const generated = find("Generated").filter(({ names }) => names.length > 0);
  return [...find("SuppressWarnings"), ...generated.map(({ range }) => ({ range, names: ["all"] }))];
}

export function isAnnotatedAsGenerated(classes: readonly JavaNode[]): boolean {
  const isMarked = (declaration: JavaNode): boolean =>
    !!declaration.childOfType("modifiers")?.children.some((modifier) => isNamed(modifier, "Generated"));
  return classes.length > 0 && classes.every(isMarked);
}

function isNamed(annotation: JavaNode, simpleName: string): boolean {
  return annotation.field("name")?.text.split(".").at(-1) === simpleName;
}

/** The strings in `("a")`, `({"a", "b"})` and `(value = …)`. */
function valuesOf(file: JavaFile, annotation: JavaNode): string[] {
  return argumentsOf(annotation)
    .flatMap((argument) => {
      if (argument.type !== "element_value_pair") return argument;
      return (argument.field("key")?.text === "value" && argument.field("value")) || [];
    })
    .flatMap((value) => (value.type === "element_value_array_initializer" ? value.children : value))
    .flatMap((value) => {
      const expression = file.expressionOf(originOf(file, value));
      return expression.kind === "constant" && typeof expression.value === "string" ? expression.value : [];
    });
}
