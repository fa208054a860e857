import { Memo } from "#analysis/syntax";
import type { ScriptFile } from "./file.ts";
import { keyOf, type Node, type NodeOf } from "./node.ts";

type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">;

const classes = new Memo<readonly ClassNode[]>();

export function classesOf(file: ScriptFile): readonly ClassNode[] {
  return classes.of(file, "classes", () => [
    ...file.nodesAt(/\bclass\b/g, "ClassDeclaration"),
    ...file.nodesAt(/\bclass\b/g, "ClassExpression"),
  ]);
}

/** The code that a class itself gives the members of this name on its instances. */
export function definitionsIn({ body }: ClassNode, name: string): Node[] {
  return body.body.flatMap((member) => {
    const isDefinition = member.type === "MethodDefinition" || member.type === "PropertyDefinition";
    return isDefinition && !member.static && member.value && keyOf(member) === name ? [member.value] : [];
  });
}

/** The classes of the file that extend or implement one of the file's, or a global with this name, directly or not. */
export function subclassesOf(file: ScriptFile, base: Node | string): ClassNode[] {
  function isNamedBy(name: Node, named: Node | string): boolean {
    if (typeof named === "string") return file.scopes.isGlobal(name, named);
    const variable = file.scopes.variableOf(name);
    // A mixin extends whichever class it is given.
    if (variable?.kind === "parameter") return named === base;
    if (name.type === "CallExpression") return name.arguments.some((argument) => isNamedBy(argument, named));
    return (variable?.initializer ?? variable?.declarator) === named;
  }

  const family = new Set([base]);
  for (const parent of family) {
    for (const child of classesOf(file)) {
      const names = [child.superClass, ...(child.implements ?? []).map(({ expression }) => expression)];
      if (names.some((name) => name && isNamedBy(name, parent))) family.add(child);
    }
  }
  return classesOf(file).filter((node) => node !== base && family.has(node));
}
