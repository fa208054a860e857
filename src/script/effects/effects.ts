import { type Call, contains, type Effect, Memo, originOf, rootOf, variableOf } from "#analysis/syntax";
import { isAccessorName } from "#analysis/vocabulary";
import { builtInFunction, builtInMethod, isPure } from "#script/library";
import {
  definitionsIn,
  type FunctionNode,
  isFunction,
  isWritten,
  type Node,
  type NodeOf,
  type ScriptFile,
  subclassesOf,
  unwrap,
} from "#script/syntax";
import {
  checkedBodyOf,
  functionNamedBy,
  isFreshArray,
  methodsNamed,
  targetsOf,
  typeOf,
  typeOfBinding,
} from "#script/types";

type Effects = readonly Effect<Node>[];

const DEEPEST_CALL = 12;

const ofBodies = new WeakMap<FunctionNode, Effects>();

let callDepth = 0;

export function effectsOf(file: ScriptFile, root: Node): Effects {
  const effects: Effect<Node>[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isFunction(node)) continue;
    for (const effect of ownEffectsOf(file, node)) if (!staysInside(file, effect, root)) effects.push(effect);
    for (const child of file.childrenOf(node).toReversed()) pending.push(child);
  }
  return effects;
}

/** What calling the function that an expression gives does. Changes to its parameters' objects are among them. */
export function callEffectsOf(file: ScriptFile, callee: Node): Effects {
  const targets = targetsOf(file, callee);
  if (targets) return targets.flatMap((target) => effectsOfBody(file, target));
  return isPure(builtInFunction(globalPathOf(file, callee))) ? [] : [{ kind: "call", node: callee }];
}

function effectsOfBody(file: ScriptFile, target: FunctionNode): Effects {
  const known = ofBodies.get(target);
  if (known) return known;
  const anything: Effects = [{ kind: "call", node: target }];
  if (callDepth >= DEEPEST_CALL) return anything;
  // Functions that call each other in a ring meet this entry. One that calls itself is judged by the rest of its body.
  ofBodies.set(target, anything);
  callDepth++;
  const all = [...target.params, target.body].flatMap((part) => effectsOf(file, part));
  callDepth--;
  const effects = all.filter(
    (effect) => effect.node !== target && effect.kind !== "suspend" && !staysInside(file, effect, target),
  );
  const result = all.some(({ kind }) => kind === "suspend") ? anything : effects.slice(0, 32);
  ofBodies.set(target, result);
  return result;
}

function staysInside(file: ScriptFile, effect: Effect<Node>, root: Node): boolean {
  if (effect.kind === "write")
    return !!effect.variable && contains(root, effect.variable.declarator) && !leaks(effect.variable.statement, root);
  if (effect.kind !== "mutation") return false;
  const variable = variableOf(file, effect.target);
  if (!variable) return isMadeHere(file, effect.target);
  const { declarator, initializer, writes } = variable;
  return contains(root, declarator) && writes.length === 0 && !!initializer && isMadeHere(file, initializer);
}

/** A `var` outlives the block that declares it. */
function leaks(declaration: Node | undefined, root: Node): boolean {
  const isWholeFunction = isFunction(root) || (!!root.parent && isFunction(root.parent));
  return declaration?.type === "VariableDeclaration" && declaration.kind === "var" && !isWholeFunction;
}

function isMadeHere(file: ScriptFile, node: Node): boolean {
  const { type } = unwrap(node);
  return type === "ObjectExpression" || type === "NewExpression" || isFreshArray(file, node);
}

function ownEffectsOf(file: ScriptFile, node: Node): Effects {
  switch (node.type) {
    case "Identifier": {
      if (!isWritten(node)) return [];
      const variable = file.scopes.variableOf(node);
      return !variable || variable.writes.includes(node) ? [{ kind: "write", node, variable }] : [];
    }
    case "MemberExpression":
      return isWritten(node) ? [{ kind: "mutation", node: node.parent, target: node.object }] : [];
    case "CallExpression":
      return effectsOfCall(file, node);
    case "NewExpression": {
      const isKnown = !!builtInFunction(`new.${globalPathOf(file, node.callee)}`);
      return isKnown ? node.arguments.flatMap((arg) => effectsOfWalking(file, arg)) : [{ kind: "call", node }];
    }
    case "SpreadElement":
      return effectsOfWalking(file, node.argument);
    case "ArrayPattern": {
      const isInitialized = node.parent.type === "VariableDeclarator" && !!node.parent.init;
      return !isInitialized && typeOfBinding(file, node).kind === "iterator" ? [{ kind: "call", node }] : [];
    }
    case "ForOfStatement":
      return node.await ? [{ kind: "suspend", node }] : effectsOfWalking(file, node.right);
    case "VariableDeclarator":
      if (node.parent.kind.includes("using")) return [{ kind: "call", node }];
      if (!node.init) return [];
      return [
        ...(node.id.type === "ArrayPattern" ? effectsOfWalking(file, node.init) : []),
        ...(node.parent.kind === "var" ? file.scopes.declaredBy(node) : []).map(
          (variable) => ({ kind: "write", node, variable }) as const,
        ),
      ];
    case "AwaitExpression":
    case "YieldExpression":
      return [{ kind: "suspend", node }];
    case "ThrowStatement":
      return [{ kind: "throw", node }];
    case "TaggedTemplateExpression":
    case "ImportExpression":
    case "DebuggerStatement":
      return [{ kind: "call", node }];
    default:
      return [];
  }
}

/** Walking an iterator uses it up, and may run a generator. One that a collection has just made is harmless. */
export function effectsOfWalking(file: ScriptFile, source: Node): Effects {
  const { kind } = typeOf(file, source, "syntax");
  if (kind !== "iterator" && kind !== "iterable") return [];
  const { name = "", receiver } = file.callOf(source) ?? {};
  const isView =
    (name === "matchAll" || file.library.is(name, "view")) && !!receiver && typeOf(file, receiver).kind !== "object";
  return isView ? [] : [{ kind: "call", node: source }];
}

function effectsOfCall(file: ScriptFile, node: NodeOf<"CallExpression">): Effects {
  const targets = targetsOf(file, node.callee);
  if (targets) return effectsOfRunning(file, node, targets);
  if (functionNamedBy(file, node.callee)) return [{ kind: "call", node }];
  const [first, second] = node.arguments;
  const path = globalPathOf(file, node.callee) ?? "";
  const builtIn = builtInFunction(path);
  if (builtIn?.traits.includes("mutates-argument") && first) return [{ kind: "mutation", node, target: first }];
  if (isPure(builtIn) && builtIn?.traits.includes("walks-argument") && first)
    return [...effectsOfWalking(file, first), ...(second ? callEffectsOf(file, second) : [])];
  if (path === "JSON.stringify" && file.text.includes("toJSON")) return [{ kind: "call", node }];
  if (isPure(builtIn)) return path.startsWith("JSON.") ? effectsIfCalled(file, second) : [];
  const call = file.callOf(node);
  if (call && builtInFunction(`node:path.${call.name}`) && isFromPathModule(file, call)) return [];
  const effects = call?.receiver && effectsOfMethod(file, call, call.receiver);
  if (!call?.receiver || !effects) return [{ kind: "call", node }];
  return effects.length > 0 ? effects : effectsBehindName(file, node, call.receiver, call.name);
}

function effectsOfRunning(file: ScriptFile, call: NodeOf<"CallExpression">, targets: readonly FunctionNode[]): Effects {
  return targets.flatMap((target) =>
    target.generator ? [] : effectsOfBody(file, target).map((effect) => asSeenFrom(file, call, target, effect)),
  );
}

/** `this.count++`, `this.total += n`, `this.queue.shift()`: changes that fill no cache. */
const CHANGES_OWN_STATE =
  /(?:\+\+|--)this\.|\bthis\.[\w$.#]+(?:\+\+|--| ?[-+*/]=|\.(?:push|pop|shift|unshift|splice|next)\()/;

const COLLECTION_CLASSES = new Map([
  ["array", "Array"],
  ["set", "Set"],
  ["map", "Map"],
]);

/** A method that is pure by its name may be one of the project's that shows otherwise. */
function effectsBehindName(file: ScriptFile, node: NodeOf<"CallExpression">, receiver: Node, name: string): Effects {
  const { kind } = typeOf(file, receiver);
  const base = COLLECTION_CLASSES.get(kind);
  if (base) {
    const overrides = subclassesOf(file, base).flatMap((subclass) => definitionsIn(subclass, name).filter(isFunction));
    return effectsOfRunning(file, node, overrides).map((effect) => ({ kind: "call", node: effect.node }));
  }
  if (!/^(?:object|iterable|mixed|unknown)$/.test(kind)) return [];
  const body = checkedBodyOf(file, node.callee);
  if (body && CHANGES_OWN_STATE.test(body)) return [{ kind: "call", node }];
  // The value may as well be of another class, so no change is sure.
  return effectsOfRunning(file, node, methodsNamed(file, name)).map((effect) => ({ kind: "call", node: effect.node }));
}

/** An argument that may be a function or a plain value, as the replacement of `replace` is. */
function effectsIfCalled(file: ScriptFile, argument: Node | undefined): Effects {
  const mayBeFunction = !!argument && /^(?:object|mixed|unknown)$/.test(typeOf(file, argument).kind);
  return mayBeFunction ? callEffectsOf(file, argument) : [];
}

function isFromPathModule(file: ScriptFile, { node, receiver }: Call<Node>): boolean {
  const variable = variableOf(file, receiver ?? (node.type === "CallExpression" ? node.callee : undefined));
  if (!variable || variable.writes.length > 0) return false;
  const { declarator } = variable;
  const source = declarator.parent?.type === "ImportDeclaration" ? declarator.parent.source : variable.initializer;
  return !!source && /^(?:require\()?["'](?:node:)?path["']\)?$/.test(file.textOf(source));
}

function effectsOfMethod(file: ScriptFile, { node, name, args }: Call<Node>, receiver: Node): Effects | undefined {
  if (isAccessorName(name) && args.length === 0) return [];
  if (
    /^(?:test|match(?:All)?|search|replace(?:All)?|split)$/.test(name) &&
    (readsLastMatch(file) || isSticky(file, args[0]))
  )
    return undefined;
  if (name === "test") return isStatelessPattern(file, receiver) ? [] : undefined;
  if (!builtInMethod(name)) return undefined;
  const takesCallback = file.library.is(name, "calls-each", "folds", "compares");
  const { kind } = typeOf(file, receiver);
  if (kind === "object" || kind === "iterable")
    return /^(?:toISOString|valueOf|toString|hasOwnProperty)$/.test(name) ? [] : undefined;
  const effects = [
    ...effectsOfWalking(file, receiver),
    ...(takesCallback && args[0] ? callEffectsOf(file, args[0]) : []),
    ...(name.startsWith("replace") ? effectsIfCalled(file, args[1]) : []),
  ];
  if (file.library.is(name, "mutates")) {
    const isSure = kind !== "unknown" || !!builtInMethod(name, "Array");
    return [
      ...effects,
      { kind: "mutation", node, target: receiver },
      ...(isSure ? [] : [{ kind: "call", node } as const]),
    ];
  }
  return kind !== "unknown" || takesCallback || file.library.is(name, "conventional") ? effects : undefined;
}

const facts = new Memo<boolean>();

/** `RegExp.$1` and its kin tell of whichever match came last. */
function readsLastMatch(file: ScriptFile): boolean {
  return facts.of(file, "last match", () => /\bRegExp(?:\.(?:\$|last|left|right|input)|\[)/.test(file.text));
}

/** A global or sticky pattern keeps its place between tests. */
function isStatelessPattern(file: ScriptFile, node: Node): boolean {
  const pattern = originOf(file, node);
  if (pattern.type === "Literal") return "regex" in pattern && !/[gy]/.test(pattern.regex.flags);
  return (
    pattern.type === "NewExpression" && file.scopes.isGlobal(pattern.callee, "RegExp") && pattern.arguments.length === 1
  );
}

/** A sticky pattern also keeps its place between a string's `match` or `replace` calls. */
function isSticky(file: ScriptFile, node: Node | undefined): boolean {
  const pattern = node && originOf(file, node);
  if (!pattern || pattern === node) return false;
  if (pattern.type === "Literal") return "regex" in pattern && pattern.regex.flags.includes("y");
  return /^(?:new )?RegExp\(.*,\s*["'`]\w*y\w*["'`],?\s*\)$/s.test(file.textOf(pattern));
}

/** A callee's change to its parameter is a change to the argument. */
function asSeenFrom(
  file: ScriptFile,
  call: NodeOf<"CallExpression">,
  callee: FunctionNode,
  effect: Effect<Node>,
): Effect<Node> {
  if (effect.node === callee) return effect;
  if (effect.kind !== "mutation") return { ...effect, node: call };
  const root = rootOf(file, effect.target);
  if (root && !contains(callee, root.declarator)) return { ...effect, node: call };
  const argument = call.arguments[callee.params.findIndex((parameter) => parameter === root?.declarator)];
  const isWhole = argument && variableOf(file, effect.target) === root;
  return isWhole ? { kind: "mutation", node: call, target: argument } : { kind: "call", node: call };
}

/** `Math.abs` for an expression that names it, where the file declares no `Math`. */
function globalPathOf(file: ScriptFile, node: Node): string | undefined {
  let root = node;
  while (root.type === "MemberExpression" && !root.computed) root = root.object;
  return root.type === "Identifier" && !file.scopes.lookUp(root.name, root) ? file.textOf(node) : undefined;
}
