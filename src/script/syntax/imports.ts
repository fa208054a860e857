import type { ScriptFile } from "./file.ts";
import { keyOf, type Node, unwrap } from "./node.ts";

interface Export {
  readonly module: string;
  /** None for the module as a whole, or its default export. */
  readonly name: string | undefined;
}

/** What an expression names in another module, by `import` or `require`: `first`, `rx.first`. */
export function exportNamedBy(file: ScriptFile, expression: Node): Export | undefined {
  const node = unwrap(expression);
  if (node.type === "MemberExpression") {
    const whole = node.object.type === "MemberExpression" ? undefined : exportNamedBy(file, node.object);
    return whole && whole.name === undefined ? { ...whole, name: keyOf(node) } : undefined;
  }
  const definition = node.type === "Identifier" ? file.scopes.lookUp(node.name, node)?.defs[0] : undefined;
  if (!definition) return requiredBy(file, node);
  const { node: declarator, parent, name: local } = definition;
  if (parent?.type === "ImportDeclaration") {
    const name = declarator.type === "ImportSpecifier" ? file.textOf(declarator.imported) : undefined;
    return { module: parent.source.value, name };
  }
  if (declarator.type !== "VariableDeclarator" || !declarator.init) return undefined;
  const whole = requiredBy(file, declarator.init);
  return whole && local.parent?.type === "Property" ? { ...whole, name: keyOf(local.parent) } : whole;
}

function requiredBy(file: ScriptFile, node: Node): Export | undefined {
  const { name, receiver, args: [source] = [] } = file.callOf(node) ?? {};
  const module = name === "require" && !receiver && source?.type === "Literal" ? source.value : undefined;
  return typeof module === "string" ? { module, name: undefined } : undefined;
}
