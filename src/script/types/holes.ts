/** Holes, which an array's methods skip and a loop does not. An array has none unless the file shows how it gets them. */

import { returnsOf } from "#analysis/flow";
import { callOn, Memo, originOf, type Variable } from "#analysis/syntax";
import { type Caveat, suggestOnly } from "#rewrite";
import { builtInMethod } from "#script/library";
import {
  classesOf,
  definitionsIn,
  isFunction,
  isWritten,
  keyOf,
  type Node,
  type ScriptFile,
  unwrap,
  withWrappers,
} from "#script/syntax";
import { calleeOf, isPatched, membersNamed, withAliases } from "./aliases.ts";
import { targetsOf } from "./callbacks.ts";
import { typeOf } from "./type-of.ts";

/** A variable, or all the properties of one name: what it is given, and where it is used. */
interface Holder {
  readonly values: readonly Node[];
  readonly uses: readonly Node[];
  readonly hasHoles: boolean;
}

const MOST_ORIGINS = 200;

const holders = new Memo<Holder>();

export function unlessDense(file: ScriptFile, list: Node): Caveat | false {
  return mayHaveHoles(file, list) && suggestOnly("This assumes that the array has no holes.");
}

export function mayHaveHoles(file: ScriptFile, expression: Node): boolean {
  const origins = new Set([unwrap(expression)]);
  for (const node of origins) {
    const holder = holderOf(file, node);
    if (holder?.hasHoles || isMadeWithHoles(file, node)) return true;
    if (origins.size >= MOST_ORIGINS) continue;
    const table = tableOf(file, node) ?? destructuredListOf(file, node);
    const rows = table ? rowsOf(file, table) : [];
    for (const next of [...(holder?.values ?? sourcesOf(file, node)), ...rows]) origins.add(unwrap(next));
  }
  return false;
}

/** The list that a value is an element of: by its index or key, in a loop or in a callback. */
export function tableOf(file: ScriptFile, node: Node): Node | undefined {
  if (node.type === "MemberExpression") return keyOf(node) === undefined ? node.object : undefined;
  const lookup = file.callOf(node);
  if (lookup) return builtInMethod(lookup.name)?.gives === "element" ? lookup.receiver : undefined;
  const { declarator, statement } = file.scopes.variableOf(node) ?? {};
  const loop = statement?.parent;
  if (loop?.type === "ForOfStatement" && loop.left === statement) return loop.right;
  const owner = declarator?.parent;
  const call = owner && isFunction(owner) ? file.callOf(owner.parent) : undefined;
  if (!call || !owner || !isFunction(owner) || !file.library.is(call, "calls-each", "folds")) return undefined;
  return owner.params[file.library.is(call, "folds") ? 1 : 0] === declarator ? call.receiver : undefined;
}

/** `rows` in `const [row] = rows`. */
function destructuredListOf(file: ScriptFile, node: Node): Node | undefined {
  const declarator = file.scopes.variableOf(node)?.declarator;
  const isFromList = declarator?.type === "VariableDeclarator" && declarator.id.type === "ArrayPattern";
  return (isFromList && declarator.init) || undefined;
}

/** The values that the file puts in a list. */
function rowsOf(file: ScriptFile, table: Node): Node[] {
  const rows: Node[] = [];
  const lists = new Set([unwrap(table)]);
  for (const node of lists) {
    const { name, receiver, args = [] } = file.callOf(node) ?? {};
    const mapper = name === "map" ? args[0] : name === "from" ? args[1] : undefined;
    const holder = holderOf(file, node);
    const parts = [
      ...(node.type === "ArrayExpression" ? node.elements.filter((part) => part !== null) : []),
      ...(mapper ? resultsOf(file, mapper) : name === "fill" ? args.slice(0, 1) : []),
      ...(holder?.uses ?? []).flatMap((use) => storedThrough(file, use)),
    ];
    rows.push(...parts.filter(({ type }) => type !== "SpreadElement"));
    const next = [
      ...parts.flatMap((part) => (part.type === "SpreadElement" ? [part.argument] : [])),
      ...(receiver && file.library.is(name, "keeps-elements") ? [receiver] : []),
      ...(mapper ? [] : (holder?.values ?? sourcesOf(file, node))),
    ];
    if (lists.size < MOST_ORIGINS) for (const list of next) lists.add(unwrap(list));
  }
  return rows;
}

/** `v` in `xs.push(v)`, `xs.set(k, v)` and `xs[i] = v`. */
export function storedThrough(file: ScriptFile, use: Node): readonly Node[] {
  const call = callOn(file, use);
  if (call) return file.library.is(call, "adds") ? call.args : [];
  const access = use.parent;
  const write = access?.type === "MemberExpression" && access.object === use && access.computed && access.parent;
  return write && write.type === "AssignmentExpression" && write.left === access ? [write.right] : [];
}

function resultsOf(file: ScriptFile, callee: Node): Node[] {
  return (targetsOf(file, callee) ?? []).flatMap((node) =>
    returnsOf(file, { node, body: node.body }).flatMap(({ value }) => value ?? []),
  );
}

function isMadeWithHoles(file: ScriptFile, node: Node): boolean {
  if (node.type === "ArrayExpression") return node.elements.includes(null);
  if (
    node.type === "CallExpression" &&
    node.arguments[0]?.type === "ArrayExpression" &&
    isPatched(file, node.arguments[0])
  )
    return true;
  const isMade = node.type === "NewExpression" || node.type === "CallExpression";
  return isMade && file.scopes.isGlobal(node.callee, "Array") && node.arguments.length === 1;
}

/** The values whose holes an expression would have. */
function sourcesOf(file: ScriptFile, node: Node): readonly Node[] {
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.left, node.right];
    case "AssignmentExpression":
      return [node.right];
    case "AwaitExpression":
      return [node.argument];
    case "CallExpression": {
      const { receiver, name, args = [] } = file.callOf(node) ?? {};
      const keepsHoles = file.library.is(name, "keeps-holes") || (name === "fill" && args.length > 1);
      if (receiver && keepsHoles) return name === "concat" ? [receiver, ...args] : [receiver];
      const isHandedBack = /^(?:structuredClone|Object\.(?:freeze|seal|assign))$/.test(file.textOf(node.callee));
      return isHandedBack ? node.arguments.slice(0, 1) : resultsOf(file, node.callee);
    }
    default:
      return [];
  }
}

function holderOf(file: ScriptFile, node: Node): Holder | undefined {
  const variable = file.scopes.variableOf(node);
  if (variable) {
    const uses = (): Node[] => [...variable.reads, ...variable.writes];
    return holders.of(variable, "", () => holding(file, firstValuesOf(file, variable), uses()));
  }
  const key = node.type === "MemberExpression" || node.type === "Property" ? keyOf(node) : undefined;
  if (key === undefined || !/^#?\w+$/.test(key)) return undefined;
  return holders.of(file, key, () => {
    const pattern = new RegExp(`(?<![\\w$#])${key}(?![\\w$])`, "g");
    const values = [...file.nodesAt(pattern, "PropertyDefinition"), ...file.nodesAt(pattern, "Property")];
    const uses = membersNamed(file, key) ?? [];
    const getters = file
      .nodesAt(pattern, "MethodDefinition")
      .filter((each) => each.kind === "get" && keyOf(each) === key);
    const given = values.flatMap((each) => (keyOf(each) === key && each.value) || []);
    const results = getters.flatMap(({ value }) => resultsOf(file, value));
    return holding(file, [...given, ...results, ...parameterPropertiesNamed(file, key)], uses);
  });
}

/** The name in `constructor(private cells = [])`. */
function parameterPropertiesNamed(file: ScriptFile, key: string): Node[] {
  return classesOf(file)
    .flatMap((owner) => definitionsIn(owner, "constructor").filter(isFunction))
    .flatMap(({ params }) => params.flatMap((each) => (each.type === "TSParameterProperty" ? [each.parameter] : [])))
    .map((parameter) => (parameter.type === "AssignmentPattern" ? parameter.left : parameter))
    .filter((name) => name.type === "Identifier" && name.name === key);
}

/** Its initializer, the property that it is destructured from, or for a parameter its default and what the file passes for it. */
export function firstValuesOf(file: ScriptFile, variable: Variable<Node>): Node[] {
  const { initializer, kind, declarator } = variable;
  const property = file.scopes.bindingOf(variable)?.identifiers[0]?.parent;
  if (property?.type === "Property") return [property];
  if (property?.type === "AssignmentPattern" && /^(?:Property|ArrayPattern)$/.test(property.parent.type))
    return property.parent.type === "Property" ? [property.parent, property.right] : [property.right];
  if (kind !== "parameter") return initializer ? [initializer] : [];
  const defaulted = property?.type === "AssignmentPattern" ? property : undefined;
  const own = defaulted ?? declarator;
  const parameter = own.parent?.type === "TSParameterProperty" ? own.parent : own;
  const owner = parameter.parent;
  if (!owner || !isFunction(owner)) return [];
  const position = owner.params.findIndex((each) => each === parameter);
  const name = (owner.id && file.scopes.variableOf(owner.id)) ?? file.variableInitializedBy(owner);
  const method = "key" in owner.parent ? keyOf(owner.parent) : undefined;
  const calls =
    method === "constructor"
      ? file.nodesAt(/\bnew\b/g, "NewExpression")
      : method
        ? file.calls(method).map(({ node }) => node)
        : (name?.reads.map(({ parent }) => parent) ?? []);
  const passed = calls.flatMap((call) =>
    (call?.type === "CallExpression" || call?.type === "NewExpression") && calleeOf(file, call.callee) === owner
      ? (call.arguments[position] ?? [])
      : [],
  );
  return defaulted ? [defaulted.right, ...passed] : passed;
}

function holding(file: ScriptFile, first: readonly Node[], uses: readonly Node[]): Holder {
  const assigned = uses.flatMap((use) =>
    use.parent?.type === "AssignmentExpression" && use.parent.left === use ? [use.parent.right] : [],
  );
  const values = [...first, ...assigned];
  const startsEmpty = values.some((value) => /^(?:\[\]|new Array(?:<.*>)?\(\))$/.test(file.textOf(unwrap(value))));
  const all = withAliases(file, uses);
  return { values, uses: all, hasHoles: all.some((use) => makesHole(file, use, startsEmpty)) };
}

/** `delete xs[i]`, a `length` that may grow, or `xs[i] = v` where that may be beyond the end. */
function makesHole(file: ScriptFile, use: Node, startsEmpty: boolean): boolean {
  const access = use.parent;
  if (isPatched(file, use)) return typeOf(file, use).kind !== "object";
  if (access?.type !== "MemberExpression" || access.object !== use || !isWritten(access)) return false;
  const user = withWrappers(access).parent;
  if (user?.type === "UnaryExpression") return user.operator === "delete";
  const isLength = keyOf(access) === "length";
  if (user?.type === "UpdateExpression") return isLength && user.operator === "++";
  if (user?.type !== "AssignmentExpression") return isLength;
  if (isLength) return user.operator !== "-=" && file.textOf(user.right) !== "0";
  return (
    access.computed && /^(?:\?\?|\|\|)?=$/.test(user.operator) && (startsEmpty || mayBeBeyond(file, access.property))
  );
}

/** A fixed index, here or in a call of this function, or one that adds to a length. */
function mayBeBeyond(file: ScriptFile, index: Node): boolean {
  const origin = originOf(file, index);
  const variable = file.scopes.variableOf(origin);
  const values = variable?.kind === "parameter" ? firstValuesOf(file, variable) : [origin];
  return values.some((value) => value.type === "Literal" || /\.length [+*]/.test(file.textOf(value)));
}
