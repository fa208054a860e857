/** Whether code still compiles once the type of a value gains `undefined`, as from `xs[0]` to `find()`, or loses it. */

import { type Fact, factsAt } from "#analysis/flow";
import { ancestorsOf, isConstant, type Variable, variableOf } from "#analysis/syntax";
import { isFunction, isTested, type Node, type NodeOf, type ScriptFile } from "#script/syntax";
import { checkedTypeOf } from "./checker.ts";
import { annotationOf } from "./exact-types.ts";

const DEEPEST_ALIAS = 4;

/** `read` is an expression that reads an element, or the pattern `[first]`. */
export function toleratesUndefined(file: ScriptFile, read: Node): boolean {
  // `at()`, `pop()` and `shift()` are typed to give it already.
  if (!file.isTypeScript || read.type === "CallExpression") return true;
  if (read.type !== "ArrayPattern") return hasUndefined(file, read) || isTolerated(file, read, 0);
  const [name] = read.elements;
  if (name?.type === "AssignmentPattern") return true;
  const variable = name && file.scopes.variableOf(name);
  return !!name && !!variable && (hasUndefined(file, name) || isCheckedAtEachRead(file, variable, 0));
}

/** A variable that takes its type from the value could then no longer be given `undefined`. */
export function toleratesNoUndefined(file: ScriptFile, value: Node): boolean {
  let outer = value;
  let isHeld = false;
  while (outer.parent && /^(?:Property|(?:Object|Array|Conditional|Logical)Expression)$/.test(outer.parent.type)) {
    outer = outer.parent;
    isHeld ||= /^(?:Object|Array)/.test(outer.type);
  }
  const variable = outer.parent?.type === "VariableDeclarator" ? file.variableInitializedBy(outer) : undefined;
  return (
    !file.isTypeScript || !variable || !!annotationOf(variable.declarator) || (!isHeld && variable.writes.length === 0)
  );
}

function hasUndefined(file: ScriptFile, node: Node): boolean {
  return !!checkedTypeOf(file, node)?.mayBeUndefined;
}

function isTolerated(file: ScriptFile, value: Node, depth: number): boolean {
  const { parent } = value;
  if (isTested(value)) return true;
  switch (parent?.type) {
    case "TSNonNullExpression":
    case "TSAsExpression":
    case "TSTypeAssertion":
    case "ExpressionStatement":
      return true;
    case "TemplateLiteral":
      return parent.parent.type !== "TaggedTemplateExpression";
    case "ChainExpression":
      return isTolerated(file, parent, depth);
    case "MemberExpression":
      // `?.` hands the `undefined` on to the end of its chain.
      return parent.object === value && parent.optional && isChainTolerated(file, parent, depth);
    case "BinaryExpression":
      return /^[=!]==?$/.test(parent.operator);
    case "LogicalExpression":
      return (parent.left === value && parent.operator !== "&&") || isTolerated(file, parent, depth);
    case "ConditionalExpression":
      return isTolerated(file, parent, depth);
    case "ReturnStatement":
    case "ArrowFunctionExpression": {
      const owner = file.functionOf(value);
      return !!owner && isFunction(owner) && admitsUndefined(file, owner.returnType);
    }
    case "VariableDeclarator": {
      if (parent.id.typeAnnotation) return admitsUndefined(file, parent.id.typeAnnotation);
      const variable = file.variableInitializedBy(value);
      return !!variable && isCheckedAtEachRead(file, variable, depth + 1);
    }
    default:
      return false;
  }
}

function isChainTolerated(file: ScriptFile, link: Node, depth: number): boolean {
  const chain = [...ancestorsOf(file, link)].find(({ type }) => type === "ChainExpression");
  return !!chain && (hasUndefined(file, chain) || isTolerated(file, chain, depth));
}

function admitsUndefined(file: ScriptFile, annotation: NodeOf<"TSTypeAnnotation"> | undefined): boolean {
  let type = annotation?.typeAnnotation;
  if (type?.type === "TSTypeReference" && file.textOf(type.typeName) === "Promise")
    type = type.typeArguments?.params[0];
  const parts = type?.type === "TSUnionType" ? type.types : type ? [type] : [];
  return parts.some((part) => /^TS(?:Undefined|Unknown|Any|Void)Keyword$/.test(part.type));
}

function isCheckedAtEachRead(file: ScriptFile, variable: Variable<Node>, depth: number): boolean {
  if (variable.kind !== "local" || variable.writes.length > 0 || depth > DEEPEST_ALIAS) return false;
  return variable.reads.every(
    (read) =>
      isTolerated(file, read, depth) ||
      (keepsNarrowing(file, variable, read) && factsAt(file, read).some((fact) => showsDefined(file, fact, variable))),
  );
}

/** Only a constant stays narrowed in an inner function, and not even that in one that is hoisted. */
export function keepsNarrowing(file: ScriptFile, { declarator, statement }: Variable<Node>, read: Node): boolean {
  const home = file.functionOf(declarator);
  const isFixed = statement?.type === "VariableDeclaration" && statement.kind === "const";
  for (let owner = file.functionOf(read); owner && owner !== home; owner = file.functionOf(owner)) {
    if (!isFixed || owner.type !== "ArrowFunctionExpression") return false;
  }
  return true;
}

function showsDefined(file: ScriptFile, { test, holds }: Fact<Node>, variable: Variable<Node>): boolean {
  // A call that only looks like an assertion narrows nothing.
  if (test.parent?.type === "CallExpression") return false;
  const comparison = file.expressionOf(test);
  if (comparison.kind !== "compare") return holds && variableOf(file, test) === variable;
  const { left, right, operator, by } = comparison;
  const isMissing = isConstant(file, right, undefined) || (by === "loose" && isConstant(file, right, null));
  return variableOf(file, left) === variable && isMissing && operator === (holds ? "!=" : "==");
}
