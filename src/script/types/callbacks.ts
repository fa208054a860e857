import type { Callback } from "#analysis/syntax";
import { type FunctionNode, isFunction, keyOf, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { replacementsOf } from "./dispatch.ts";
import { typeOf } from "./type-of.ts";

const LONGEST_ALIAS_CHAIN = 8;

/** Whether a callback may read more than its first few arguments, such as the index that follows an element. */
export function mayReadBeyond(file: ScriptFile, callback: Node, count: number): boolean {
  const targets = targetsOf(file, callback);
  if (!targets) return !["Boolean", "String", "Number"].some((name) => file.scopes.isGlobal(callback, name));
  return targets.some((target) => {
    const hasRest = target.params.some(({ type }) => type === "RestElement");
    return target.params.length > count || hasRest || /\barguments\b/.test(file.textOf(target));
  });
}

/** Every function that a callee may run, if the file has them all. */
export function targetsOf(file: ScriptFile, callee: Node): FunctionNode[] | undefined {
  const names: Node[] = [];
  const target = functionNamedBy(file, callee, names);
  const replacements = target ? names.flatMap((name) => replacementsOf(file, name, target)) : [];
  const others = replacements.map((other) => functionNamedBy(file, other));
  return target && others.every((other) => !!other) ? [target, ...others] : undefined;
}

/** The one function that an expression can give. A method that the file overrides or replaces has no one body. */
export function callbackOf(file: ScriptFile, expression: Node): Callback<Node> | undefined {
  const [node, ...replacements] = targetsOf(file, expression) ?? [];
  if (!node || replacements.some((other) => other !== node)) return undefined;
  const { body } = node;
  const [only, ...others] = body.type === "BlockStatement" ? body.body : [];
  const returned = only?.type === "ReturnStatement" && others.length === 0 ? only.argument : undefined;
  const variables = file.scopes.declaredBy(node);
  return {
    node,
    parameters: node.params
      .filter((parameter) => parameter.type !== "Identifier" || parameter.name !== "this")
      .map((parameter) => ({
        node: parameter,
        variable: variables.find(({ declarator }) => declarator === parameter),
      })),
    body,
    result: body.type === "BlockStatement" ? (returned ?? undefined) : body,
  };
}

/**
 * The function that an expression is or names: a declaration, a constant, a member of the file's own.
 * `members` is given those on the way to it.
 */
export function functionNamedBy(file: ScriptFile, expression: Node, members?: Node[]): FunctionNode | undefined {
  let node: Node | undefined = expression;
  for (let hops = 0; node && hops < LONGEST_ALIAS_CHAIN; hops++) {
    node = unwrap(node);
    if (isFunction(node)) return node;
    if (node.type === "MemberExpression") {
      members?.push(node);
      const name = keyOf(node);
      node = name === undefined ? undefined : typeOf(file, node.object, "syntax").definitionOf?.(name);
      continue;
    }
    const variable = file.scopes.variableOf(node);
    if (!variable || variable.writes.length > 0 || variable.kind === "parameter") return undefined;
    const definitions = file.scopes.bindingOf(variable)?.defs.filter(({ node }) => node.type !== "TSDeclareFunction");
    node = definitions?.length === 1 ? (variable.initializer ?? definitions[0]?.node) : undefined;
  }
  return undefined;
}
