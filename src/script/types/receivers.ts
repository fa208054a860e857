import { isConstant } from "#analysis/syntax";
import { type Caveat, quote, suggestOnly } from "#rewrite";
import { builtInFunction, builtInMethod } from "#script/library";
import { type Node, type ScriptFile, unwrap } from "#script/syntax";
import { seemsOtherThanArray } from "./array-likes.ts";
import { typeOf } from "./type-of.ts";

/** Whether the value is an array or a typed array, or is of a type that nothing shows or hints at. */
export function mayBeArray(file: ScriptFile, node: Node): boolean {
  const { kind } = typeOf(file, node);
  if (kind !== "unknown") return kind === "array" || kind === "typed-array";
  if (seemsOtherThanArray(file, node)) return false;
  // What is made by a method of something known to be no collection is none either: `query.filter(p).sort(c)`.
  const receiver = file.callOf(node)?.receiver;
  return (
    !receiver || !givesNewArray(file.callOf(node)?.name ?? "") || typeOf(file, receiver, "syntax").kind !== "object"
  );
}

/** The caveat of a rewrite that needs an array, where the value is not shown to be one. */
export function unlessArray(file: ScriptFile, node: Node): Caveat | undefined {
  return typeOf(file, node).kind === "unknown"
    ? suggestOnly(`This assumes that \`${quote(file.textOf(node))}\` is an array.`)
    : undefined;
}

/** Whether the expression makes a new array, which nothing else can see. */
export function isFreshArray(file: ScriptFile, expression: Node): boolean {
  for (let node = unwrap(expression); ;) {
    if (node.type === "ArrayExpression") return true;
    if (node.type === "NewExpression") return /array$/.test(typeOf(file, node, "syntax").kind);
    const call = file.callOf(node);
    if (!call?.receiver) return false;
    const { receiver, name } = call;
    const maker = receiver.type === "Identifier" ? builtInFunction(`${receiver.name}.${name}`) : undefined;
    if (givesNewArray(name) || maker?.traits.includes("fresh")) return true;
    if (!file.library.is(name, "returns-receiver")) return false;
    node = unwrap(receiver);
  }
}

function givesNewArray(method: string): boolean {
  return !!builtInMethod(method)?.traits.includes("fresh");
}

/** What `[...xs]`, `Array.from(xs)`, `xs.slice()` or `[].concat(xs)` copies. */
export function copiedBy(file: ScriptFile, expression: Node): Node | undefined {
  if (expression.type === "ArrayExpression") {
    const [only, ...others] = expression.elements;
    return only?.type === "SpreadElement" && others.length === 0 ? only.argument : undefined;
  }
  const { receiver, name, args = [] } = (expression.type === "CallExpression" && file.callOf(expression)) || {};
  const [first] = args;
  const isRetyped = expression.type === "CallExpression" && !!expression.typeArguments;
  if (!receiver || isRetyped || args.length > 1 || first?.type === "SpreadElement") return undefined;
  if (name === "from") return file.scopes.isGlobal(receiver, "Array") ? first : undefined;
  if (name === "slice") return !first || isConstant(file, first, 0) ? receiver : undefined;
  if (name !== "concat") return undefined;
  return first ? (file.textOf(receiver) === "[]" && file.isArray(first) ? first : undefined) : receiver;
}
