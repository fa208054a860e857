/** Where TypeScript knows more of a value than its declaration says. A rewrite that loses this stops compiling. */

import { factsAt } from "#analysis/flow";
import { type Call, contains, originOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { builtInFunction, builtInMethod } from "#script/library";
import { isOptionalChain, isTested, isWritten, type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { functionNamedBy } from "./callbacks.ts";
import { isGuardByChecker, isNarrowedByChecker } from "./checker.ts";
import { annotationOf } from "./exact-types.ts";
import { fixedKeyOf, isReference, isSameReference, mentionsBefore } from "./mentions.ts";
import { isNullable, isPrimitive } from "./model.ts";
import { typeOf } from "./type-of.ts";

/** `possible` rests on a type or a function that the file does not show. */
type Narrowing = "sure" | "possible" | undefined;

/** Whether a name or property needs, where it stands, a type that it owes to a test or assignment which `isLost`. */
export function narrowingOf(file: ScriptFile, node: Node, isLost: (cause: Node) => boolean = () => true): Narrowing {
  if (!file.isTypeScript || !isReference(file, node)) return undefined;
  const variable = file.scopes.variableOf(node);
  if (variable && isEvolving(variable.declarator, variable.initializer)) return "sure";
  const checked = isNarrowedByChecker(file, node);
  if (checked === false || takesAnyType(node)) return undefined;
  const declared = typeOf(file, node, "syntax");
  const isUnion = declared.isUnion || isLookedUp(file, node);
  // A test leaves a boolean `true` or `false`, which shows where the value is handed on.
  const isSplit = declared.kind === "boolean" && !/^(?:Unary|Logical)Expression$/.test(node.parent?.type ?? "");
  const causes = mentionsBefore(file, node).flatMap((mention) => {
    const narrowing = isSameReference(file, mention, node)
      ? narrowingAt(file, mention, isUnion || isSplit || !!checked || isPinned(file, mention, node))
      : isUnion && tagging(file, mention, node);
    return narrowing ? [{ mention, narrowing }] : [];
  });
  // `let x: A | B = a` starts as an `A`.
  if (isUnion && variable?.initializer && annotationOf(variable.declarator))
    causes.push({ mention: variable.declarator, narrowing: "possible" });
  for (const mention of declared.mayBeUndefined || isUnion ? keyTestsOf(file, node) : [])
    causes.push({ mention, narrowing: "sure" });
  const lost = causes.filter(({ mention }) => isLost(mention));
  if (checked) return lost.length > 0 || causes.length === 0 ? "sure" : undefined;
  return lost.find(({ narrowing }) => narrowing === "sure")?.narrowing ?? lost[0]?.narrowing;
}

/** `"min" in limits` and `limits.hasOwnProperty("min")` take from `limits.min` the `undefined` of a missing key. */
function keyTestsOf(file: ScriptFile, node: Node): Node[] {
  if (node.type !== "MemberExpression") return [];
  const name = fixedKeyOf(file, node);
  if (name === undefined || !(file.checks("exactOptionalPropertyTypes") || isLookedUp(file, node))) return [];
  return factsAt(file, node).flatMap(({ test, holds }) => {
    const call = file.callOf(test);
    const [key, owner] =
      test.type === "BinaryExpression" && test.operator === "in"
        ? [test.left, test.right]
        : call?.name === "hasOwnProperty"
          ? [call.args[0], call.receiver]
          : [];
    const tested = key && file.expressionOf(originOf(file, key));
    const isSameKey = tested?.kind === "constant" && String(tested.value) === name;
    return holds && isSameKey && owner && isSameReference(file, owner, node.object) ? [test] : [];
  });
}

/** `let x;`, `let x = null` and `const xs = []` take their types from what is assigned to them later. */
export function isEvolving(declarator: Node, initializer: Node | undefined): boolean {
  if (declarator.type !== "VariableDeclarator" || declarator.id.type !== "Identifier" || annotationOf(declarator))
    return false;
  if (!initializer) return !/^For(?:Of|In)Statement$/.test(declarator.parent.parent.type);
  if (initializer.type === "ArrayExpression") return initializer.elements.length === 0;
  return initializer.type === "Literal"
    ? initializer.raw === "null"
    : initializer.type === "Identifier" && initializer.name === "undefined";
}

/** Whether a function may have a type predicate, which TypeScript also infers from a test of its parameter. */
export function mayBeGuard(file: ScriptFile, callback: Node): boolean {
  const checked = isGuardByChecker(file, callback);
  if (checked !== undefined) return checked;
  const target = functionNamedBy(file, callback);
  if (!target) return !file.scopes.isGlobal(callback, "Boolean");
  if (target.returnType) return target.returnType.typeAnnotation.type === "TSTypePredicate";
  const { parameters: [first] = [], result } = file.callbackOf(target) ?? {};
  return !!result && mayNarrowAny(file, first?.variable?.reads ?? []);
}

/** Whether a test that has these reads of a value may narrow it. */
export function mayNarrowAny(file: ScriptFile, reads: readonly Node[]): boolean {
  return narrowingsAt(file, reads).includes("sure");
}

/** Whether such a test is shown not to narrow it. */
export function narrowsNone(file: ScriptFile, reads: readonly Node[]): boolean {
  return !narrowingsAt(file, reads).some(Boolean);
}

function narrowingsAt(file: ScriptFile, reads: readonly Node[]): Narrowing[] {
  return reads.map((read) => narrowingAt(file, read, typeOf(file, read).isUnion, () => true));
}

/** A comparison, a test, a template and `as` ask nothing of the type. */
function takesAnyType(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "BinaryExpression") return /^[=!]==?$/.test(parent.operator);
  if (parent?.type === "TemplateLiteral") return parent.parent.type !== "TaggedTemplateExpression";
  return isTested(node) || (parent?.type === "TSAsExpression" && parent.typeAnnotation.type !== "TSNeverKeyword");
}

/** Under `noUncheckedIndexedAccess` it may be `undefined`, whatever is declared. */
function isLookedUp(file: ScriptFile, node: Node): boolean {
  if (node.type !== "MemberExpression") return false;
  return node.computed || typeOf(file, node.object, "syntax").member("[computed]").kind !== "unknown";
}

function narrowingAt(
  file: ScriptFile,
  mention: Node,
  isUnion: boolean,
  isDeciding = (node: Node): boolean => decides(file, node),
): Narrowing {
  const outer = withWrappers(mention);
  const { parent } = outer;
  if (isWritten(mention)) return isUnion && !isDeclaredAt(file, mention) ? "sure" : undefined;
  if (parent?.type === "MemberExpression") {
    if (parent.object !== outer) return undefined;
    if (parent.optional && isUnion && isDeciding(endOfChain(parent))) return "sure";
    const call = parent.parent.type === "CallExpression" ? file.callOf(parent.parent) : undefined;
    if (call?.receiver !== outer)
      return typeOf(file, mention, "syntax").isUnion && isDeciding(parent) ? tagOf(file, parent, mention) : undefined;
    const isGuard =
      call.name === "every" ? !!call.args[0] && mayBeGuard(file, call.args[0]) : /^is[A-Z]/.test(call.name);
    const isDeclared = functionNamedBy(file, parent)?.returnType?.typeAnnotation.type === "TSTypePredicate";
    if ((isDeclared || isGuardByChecker(file, parent)) && isDeciding(call.node)) return "sure";
    return isGuard && isDeciding(call.node) ? "possible" : undefined;
  }
  // After `const { kind } = shape`, a test of `kind` narrows `shape`.
  if (parent?.type === "VariableDeclarator" && parent.init === outer && parent.id.type === "ObjectPattern") {
    const tags = isUnion ? file.scopes.declaredBy(parent).flatMap(({ reads }) => reads) : [];
    return tags.map((tag) => isDeciding(tag) && tagOf(file, tag, mention)).find((found) => !!found) || undefined;
  }
  const call = parent?.type === "CallExpression" && parent.callee !== outer ? file.callOf(parent) : undefined;
  if (call) return asserts(file, call) ? "sure" : isDeciding(call.node) ? guarding(file, call, mention) : undefined;
  const isClassTest = parent?.type === "BinaryExpression" && parent.operator.startsWith("in");
  if (parent?.type === "BinaryExpression" && !isClassTest && !/^[=!]=/.test(parent.operator)) return undefined;
  return (isUnion || isClassTest) && isDeciding(outer) ? "sure" : undefined;
}

/** Where `text === "a"` or `text === kind` holds, a string has the other side's type. */
function isPinned(file: ScriptFile, mention: Node, node: Node): boolean {
  const { parent: test } = mention;
  if (test?.type !== "BinaryExpression" || !/^[=!]=/.test(test.operator)) return false;
  const isOperand = /^(?:Binary|Unary)Expression$/.test(node.parent?.type ?? "");
  if (isOperand || (node.parent?.type === "MemberExpression" && node.parent.object === node)) return false;
  const other = test.left === mention ? test.right : test.left;
  const [own, given] = [typeOf(file, mention, "syntax"), typeOf(file, other, "syntax")];
  const isLiteral = file.expressionOf(originOf(file, other)).kind === "constant";
  const isNarrower = isPrimitive(given) ? isLiteral || (given.isUnion && !isNullable(given)) : given.kind === "mixed";
  const isEqual = test.operator.startsWith("=");
  return (
    isPrimitive(own) &&
    isNarrower &&
    factsAt(file, node).some((fact) => contains(fact.test, test) && fact.holds === isEqual)
  );
}

function isDeclaredAt(file: ScriptFile, name: Node): boolean {
  return file.scopes.variableOf(name)?.writes.includes(name) === false;
}

function endOfChain(link: Node): Node {
  let end = link;
  while (end.parent?.range[0] === link.range[0] && /^(?:Member|Call|Chain)Expression$/.test(end.parent.type))
    end = end.parent;
  return end;
}

/** Whether the flow of the code turns on the value: in a condition, a `switch`, an assertion, or a constant for one. */
function decides(file: ScriptFile, value: Node, isAliased = false): boolean {
  const node = withWrappers(value);
  const { parent } = node;
  if (isTested(node)) return true;
  switch (parent?.type) {
    case "SwitchStatement":
    case "SwitchCase":
      return true;
    case "LogicalExpression":
      return (parent.left === node && parent.operator !== "??") || decides(file, parent, isAliased);
    case "UnaryExpression":
    case "BinaryExpression":
      // Of a call, only the truth tells anything.
      if (file.callOf(originOf(file, node)) && !isOptionalChain(node) && !/\b(?:true|false)$/.test(file.textOf(parent)))
        return false;
      return /^(?:typeof|in|instanceof|[=!]==?)$/.test(parent.operator) && decides(file, parent, isAliased);
    case "CallExpression": {
      const call = file.callOf(parent);
      return !!call && asserts(file, call);
    }
    default:
      return !isAliased && !!file.variableInitializedBy(node)?.reads.some((read) => decides(file, read, true));
  }
}

function asserts(file: ScriptFile, { node, name }: Call<Node>): boolean {
  if (node.type !== "CallExpression" || node.parent.type !== "ExpressionStatement") return false;
  const target = functionNamedBy(file, node.callee);
  const result = target?.returnType?.typeAnnotation;
  return target ? result?.type === "TSTypePredicate" : says(name, "asserts") || /^assert/.test(file.textOf(node));
}

/** `isCircle(shape)` */
function guarding(file: ScriptFile, { node, name }: Call<Node>, argument: Node): Narrowing {
  if (node.type !== "CallExpression") return undefined;
  if (name === "isArray" || isGuardByChecker(file, node.callee)) return "sure";
  const type = typeOf(file, argument, "syntax");
  const target = functionNamedBy(file, node.callee);
  if (target) return !target.returnType && !type.isUnion ? undefined : mayBeGuard(file, target) ? "sure" : undefined;
  const isBuiltIn = !!builtInMethod(name) || name === "test" || !!builtInFunction(file.textOf(node.callee));
  return isBuiltIn || (isPrimitive(type) && !type.isUnion) ? undefined : "possible";
}

/** In `const { kind, value } = token`, a test of `kind` narrows `value`. */
function tagging(file: ScriptFile, sibling: Node, node: Node): Narrowing {
  return decides(file, sibling) ? tagOf(file, sibling, node) : undefined;
}

/** `shape.kind === "circle"`, `switch (shape.kind)`, `result.ok`: what tells the members of a union apart. */
function tagOf(file: ScriptFile, tag: Node, tagged: Node): Narrowing {
  const { parent } = withWrappers(tag);
  const { kind } = typeOf(file, tagged, "syntax");
  if (tag.type === "MemberExpression" && !/^(?:object|mixed|unknown)$/.test(kind)) return undefined;
  if (parent?.type === "SwitchStatement") return "sure";
  if (parent?.type !== "BinaryExpression") return kind === "unknown" ? "possible" : "sure";
  const other = file.textOf(contains(parent.left, tag) ? parent.right : parent.left);
  const isTag = /^(?:["'`A-Z\d]|true$|false$|null$|undefined$)|\.[A-Z]/.test(other);
  return isTag && /[=!]=/.test(parent.operator) ? "sure" : undefined;
}
