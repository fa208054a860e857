import { type Call, callOn, contains, type Located, span, subtreeOf, userOf, type Variable } from "#analysis/syntax";
import { builtInFunction } from "#script/library";
import { isFunction, type Node, type NodeOf, type ScriptFile, withWrappers } from "#script/syntax";
import { functionNamedBy } from "#script/types";

/** `search` and `some` stop early and ask the iterator to close, which only generators and helpers do. */
type Extent = "all" | "search" | "some" | "next";

export interface IteratorUse {
  readonly read: Node;
  readonly node: Node;
  readonly at: Located;
  readonly extent: Extent;
}

const EXTENTS = new Map<string, Extent>([
  ["toArray", "all"],
  ["forEach", "all"],
  ["reduce", "all"],
  ["some", "search"],
  ["every", "search"],
  ["find", "some"],
  ["next", "next"],
]);

const DEEPEST_HOP = 3;

/** Where the elements are read: directly, through lazy helpers, or through a constant that holds either. */
export function usesOfIterator(file: ScriptFile, { reads }: Variable<Node>, hops = 0): IteratorUse[] {
  if (hops > DEEPEST_HOP) return [];
  return reads.flatMap((read) => {
    const helpers = helpersOn(file, read);
    const value = helpers.at(-1)?.node ?? read;
    const alias = file.variableInitializedBy(value);
    const uses = alias?.writes.length === 0 ? usesOfIterator(file, alias, hops + 1) : usesAt(file, read, value, hops);
    const isCut = helpers.some(({ name }) => name === "take");
    return isCut ? uses.map((use) => ({ ...use, extent: use.extent === "next" ? "next" : "some" })) : uses;
  });
}

export function helpersOn(file: ScriptFile, read: Node): Call<Node>[] {
  const helpers: Call<Node>[] = [];
  for (let call = callOn(file, read); call && file.library.is(call, "lazy"); call = callOn(file, call.node)) {
    helpers.push(call);
  }
  return helpers;
}

function usesAt(file: ScriptFile, read: Node, value: Node, hops: number): IteratorUse[] {
  const by = (node: Node, extent: Extent | undefined, at: Located = node): IteratorUse[] =>
    extent ? [{ read, node, at, extent }] : [];
  const call = callOn(file, value);
  if (call) {
    const asksIfDone = call.name === "next" && file.text.startsWith(".done", call.node.range[1]);
    const isSkipping = call.node.parent?.type === "ExpressionStatement" && EXTENTS.get(call.name) === "search";
    return asksIfDone ? [] : by(call.node, isSkipping ? "some" : EXTENTS.get(call.name));
  }
  const user = userOf(file, value);
  switch (user?.type) {
    case "SpreadElement":
      return user.parent.type === "ObjectExpression" ? [] : by(user, "all");
    case "YieldExpression":
      return user.delegate ? by(user, "all") : [];
    case "ForOfStatement":
      return by(user, stopsEarly(file, user) ? "some" : "all", headOf(file, user));
    case "VariableDeclarator":
      return by(user, extentOfPattern(user.id));
    case "AssignmentExpression":
      return by(user, extentOfPattern(user.left));
    case "ReturnStatement":
      return by(user, "next");
    case "CallExpression":
    case "NewExpression":
      return drainsArgument(file, user, withWrappers(value), hops) ? by(user, "all") : [];
    default:
      return [];
  }
}

function headOf(file: ScriptFile, loop: NodeOf<"ForOfStatement">): Located {
  return span(loop, file.sourceCode.getTokenBefore(loop.body) ?? loop.right);
}

function extentOfPattern(pattern: Node): Extent | undefined {
  if (pattern.type !== "ArrayPattern") return undefined;
  return pattern.elements.at(-1)?.type === "RestElement" ? "all" : "some";
}

/** A `return` does not count: the code after the loop runs only when the loop has run out. */
function stopsEarly(file: ScriptFile, loop: NodeOf<"ForOfStatement">): boolean {
  if (!/\b(?:break|continue)\b/.test(file.textOf(loop.body))) return false;
  return [...subtreeOf(file, loop.body, (node) => !isFunction(node))].some((node) => {
    if (node.type !== "BreakStatement" && node.type !== "ContinueStatement") return false;
    const jump = file.statementOf(node);
    const target = "target" in jump ? jump.target : undefined;
    return !!target && contains(target, loop) && (jump.kind === "break" || target !== loop);
  });
}

function drainsArgument(
  file: ScriptFile,
  { callee, arguments: args }: NodeOf<"CallExpression" | "NewExpression">,
  argument: Node,
  hops: number,
): boolean {
  const root = callee.type === "MemberExpression" ? callee.object : callee;
  const path = file.textOf(callee);
  const builtIn = builtInFunction(path) ?? builtInFunction(`new.${path}`);
  if (root.type === "Identifier" && builtIn?.traits.includes("walks-argument")) {
    return args[0] === argument && file.scopes.isGlobal(root, root.name);
  }
  const target = functionNamedBy(file, callee);
  if (!target || target.generator || target.async) return false;
  const parameter = file.callbackOf(target)?.parameters[args.findIndex((arg) => arg === argument)]?.variable;
  if (!parameter || parameter.writes.length > 0) return false;
  const isSure = ({ node, extent }: IteratorUse): boolean =>
    extent === "all" &&
    file.functionOf(node) === target &&
    !(node.type === "ForOfStatement" && /\breturn\b/.test(file.textOf(node)));
  return usesOfIterator(file, parameter, hops + 1).some(isSure);
}
