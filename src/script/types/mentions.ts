/** Where else a function names the same variable or property. */

import { ancestorsOf, contains, Memo, originOf, precedes, subtreeOf } from "#analysis/syntax";
import { isFunction, keyOf, type Node, type NodeOf, type ScriptFile, unwrap } from "#script/syntax";

export function isReference(file: ScriptFile, node: Node): boolean {
  return node.type === "MemberExpression" || file.scopes.isName(node);
}

/** The same name or property, and the names that are destructured with it, earlier in its function. */
export function mentionsBefore(file: ScriptFile, node: Node): Node[] {
  // A name stays narrowed in the functions that follow, and a property does not.
  const declarator = file.scopes.variableOf(node)?.declarator;
  const owner = file.functionOf(declarator ?? node) ?? file.sourceCode.ast;
  const inner = [...ancestorsOf(file, node)].filter(
    (outer) => isFunction(outer) && outer !== owner && contains(owner, outer),
  );
  const group = groupOf(file, node);
  return [owner, ...inner.reverse()]
    .flatMap((scope) => referencesIn(file, scope).get(group) ?? [])
    .filter((part) => precedes(part, node) && (node.type === "Identifier" || isSameReference(file, part, node)));
}

const references = new Memo<ReadonlyMap<unknown, readonly Node[]>>();

/** By group, without those in the functions within. */
function referencesIn(file: ScriptFile, scope: Node): ReadonlyMap<unknown, readonly Node[]> {
  return references.of(scope, "groups", () => {
    const groups = new Map<unknown, Node[]>();
    for (const part of subtreeOf(file, scope, (outer) => outer === scope || !isFunction(outer))) {
      if (!isReference(file, part)) continue;
      const group = groupOf(file, part);
      if (!groups.get(group)?.push(part)) groups.set(group, [part]);
    }
    return groups;
  });
}

/** Names share a group if they mean one variable or come from one pattern, and properties if they have one key. */
function groupOf(file: ScriptFile, node: Node): unknown {
  if (node.type === "MemberExpression") return `.${fixedKeyOf(file, node)}`;
  return patternOf(file, node) ?? file.scopes.variableOf(node) ?? (node.type === "Identifier" && node.name);
}

/** To the compiler, `a.b`, `a["b"]` and `a[KEY]` with a constant key are one. */
export function isSameReference(file: ScriptFile, left: Node, right: Node): boolean {
  const [a, b] = [unwrap(left), unwrap(right)];
  if (a.type !== "MemberExpression" || b.type !== "MemberExpression") return file.same(a, b);
  const [mine, theirs] = [fixedKeyOf(file, a), fixedKeyOf(file, b)];
  const isSameKey = mine === theirs && (mine !== undefined || file.same(a.property, b.property));
  return isSameKey && isSameReference(file, a.object, b.object);
}

export function fixedKeyOf(file: ScriptFile, member: NodeOf<"MemberExpression">): string | undefined {
  const key = member.computed ? file.expressionOf(originOf(file, member.property)) : undefined;
  return key?.kind === "constant" ? String(key.value) : keyOf(member);
}

function patternOf(file: ScriptFile, name: Node): Node | undefined {
  const variable = file.scopes.variableOf(name);
  const holder = variable && file.scopes.bindingOf(variable)?.identifiers[0]?.parent;
  const pattern = holder?.type === "Property" ? holder.parent : holder;
  return pattern?.type.endsWith("Pattern") ? pattern : undefined;
}
