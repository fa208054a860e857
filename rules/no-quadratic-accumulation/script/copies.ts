/** Expressions that copy an accumulator in order to add to it. */

import { callOn, fromName, type Located, userOf } from "#analysis/syntax";
import { singularOf } from "#analysis/vocabulary";
import { isStaticCall, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { typeOf } from "#script/types";

export interface Copy {
  readonly node: Node;
  /** The read of the accumulator. */
  readonly read: Node;
  readonly at: Located;
  readonly kind: "array" | "object" | "set" | "map";
  readonly by: "spread" | "call";
  /** The elements, properties or arguments on either side of the accumulator. */
  readonly before: readonly Node[];
  readonly after: readonly Node[];
}

/** `[...acc, x]`, `acc.concat(x)`, `{ ...acc, [k]: v }`, `Object.assign({}, acc, x)`, `new Set([...acc, x])` */
export function copyOf(file: ScriptFile, read: Node): Copy | undefined {
  const user = userOf(file, read);
  const copy = user?.type === "SpreadElement" ? spreadCopyOf(file, read, user) : calledCopyOf(file, read, user);
  if (!copy) return undefined;
  const added = [...copy.before, ...copy.after];
  // Fixed keys replace their old values, so such an object does not grow.
  const grows = copy.kind === "object" ? added.some(mayAddKeys) : added.length > 0;
  return grows ? copy : undefined;
}

function spreadCopyOf(file: ScriptFile, read: Node, spread: Node): Copy | undefined {
  const literal = spread.parent;
  const common = { read, at: spread, by: "spread" } as const;
  if (literal?.type === "ObjectExpression") {
    return { ...common, node: literal, kind: "object", ...around(literal.properties, spread) };
  }
  if (literal?.type !== "ArrayExpression" || literal.elements.includes(null)) return undefined;
  const parts = around(
    literal.elements.filter((element) => !!element),
    spread,
  );
  const creation = literal.parent.type === "NewExpression" ? literal.parent : undefined;
  const kind = creation && (["set", "map"] as const).find((name) => typeOf(file, creation, "syntax").kind === name);
  return creation && kind
    ? { ...common, ...parts, node: creation, kind }
    : { ...common, ...parts, node: literal, kind: "array" };
}

function calledCopyOf(file: ScriptFile, read: Node, user: Node | undefined): Copy | undefined {
  const own = callOn(file, read);
  const call = own ?? (user && file.callOf(user));
  if (!call?.receiver) return undefined;
  const common = { read, node: call.node, at: fromName(call), by: "call" } as const;
  if (own) return own.name === "concat" ? { ...common, kind: "array", before: [], after: own.args } : undefined;

  const argument = call.args.find((arg) => unwrap(arg) === read);
  if (!argument) return undefined;
  if (isStaticCall(file, call, "Object", "assign") && isEmptyLiteral(call.args[0], "object")) {
    return { ...common, kind: "object", ...around(call.args.slice(1), argument) };
  }
  return call.name === "concat"
    ? { ...common, kind: "array", ...around([call.receiver, ...call.args], argument) }
    : undefined;
}

function around(parts: readonly Node[], own: Node): Pick<Copy, "before" | "after"> {
  const index = parts.indexOf(own);
  return { before: parts.slice(0, index), after: parts.slice(index + 1) };
}

function mayAddKeys(part: Node): boolean {
  if (part.type === "Property") return part.computed;
  const value = unwrap(part.type === "SpreadElement" ? part.argument : part);
  if (value.type === "LogicalExpression" && value.operator === "&&") return mayAddKeys(value.right);
  if (value.type === "ConditionalExpression") return mayAddKeys(value.consequent) || mayAddKeys(value.alternate);
  return value.type !== "ObjectExpression" || value.properties.some(mayAddKeys);
}

/** Strings and persistent lists have a `concat` that copies nothing, so its receiver must look like an array. */
export function copiesElements(file: ScriptFile, { kind, by, read }: Copy, start: Node | undefined): boolean {
  if (kind !== "array" || by === "spread") return true;
  const known = [start, read].map((node) => node && typeOf(file, node).kind).find((each) => each && each !== "unknown");
  return known ? known === "array" : !!singularOf(/[\w$]*$/.exec(file.textOf(read))?.[0] ?? "");
}

export function isEmptyLiteral(node: Node | undefined, kind: Copy["kind"]): boolean {
  const literal = node && unwrap(node);
  if (literal?.type === "ArrayExpression") return kind === "array" && literal.elements.length === 0;
  return literal?.type === "ObjectExpression" && kind === "object" && literal.properties.length === 0;
}

/** The outermost expression that has the copy as its value, at least on one branch. */
export function outerConditionalOf(file: ScriptFile, node: Node): Node {
  let outer = node;
  for (let user = userOf(file, node); user; user = userOf(file, user)) {
    if (user.type !== "ConditionalExpression" || unwrap(user.test) === outer) break;
    outer = user;
  }
  return outer;
}

/** Whether a use of the accumulator hands it on, so that each version may be needed as it was. */
export function escapes(file: ScriptFile, use: Node): boolean {
  const user = userOf(file, outerConditionalOf(file, use));
  if (user?.type === "CallExpression")
    return !/^(?:Object|JSON|Array|console)\./.test(file.textOf(user.callee)) && !copyOf(file, use);
  return /^(?:Property|ArrayExpression|YieldExpression|NewExpression|VariableDeclarator)$/.test(user?.type ?? "");
}

/** What a message recommends where no pipeline fits. */
export function replacementFor({ kind, before }: Copy): string {
  if (kind === "array") return before.length > 0 ? "`push()` and one `reverse()`" : "`push()`";
  return { object: "`Object.assign()` or an assignment", set: "`add()`", map: "`set()`" }[kind];
}
