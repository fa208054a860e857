/** Whether code still compiles once the type of a value gains `undefined`, as from `xs[0]` to `find()`, or loses it. */

import { type Fact, provenAt, returnsOf } from "#analysis/flow";
import { ancestorsOf, isConstant, type Variable, variableOf } from "#analysis/syntax";
import { type Caveat, suggestOnly } from "#rewrite";
import {
  type FunctionNode,
  isFunction,
  isOptionalChain,
  isTested,
  type Node,
  type NodeOf,
  type ScriptFile,
} from "#script/syntax";
import { functionNamedBy } from "./callbacks.ts";
import { checkedTypeOf } from "./checker.ts";
import { annotationOf } from "./exact-types.ts";
import { addsNoType, isDeclaredFor } from "./fallbacks.ts";
import { isPrimitive } from "./model.ts";
import { narrowingOf } from "./narrowing.ts";
import { typeOf } from "./type-of.ts";

const DEEPEST_ALIAS = 4;

/** `read` is an expression that reads an element, or the pattern `[first]`. */
export function toleratesUndefined(file: ScriptFile, read: Node): boolean {
  // `at()`, `pop()` and `shift()` are typed to give it already.
  if (!file.isTypeScript || read.type === "CallExpression") return true;
  if (guardsMarkup(read)) return true;
  if (read.type !== "ArrayPattern") return hasUndefined(file, read) || isTolerated(file, read, 0);
  const [name] = read.elements;
  if (name?.type === "AssignmentPattern") return true;
  const variable = name && file.scopes.variableOf(name);
  return !!name && !!variable && (hasUndefined(file, name) || isCheckedAtEachRead(file, variable, 0));
}

/** `{xs[0] && <List />}` as the child of an HTML element or a fragment, which may be `undefined`. */
function guardsMarkup({ parent }: Node): boolean {
  const slot = parent?.type === "LogicalExpression" && parent.operator === "&&" ? parent.parent : undefined;
  const owner = slot?.type === "JSXExpressionContainer" ? slot.parent : undefined;
  const tag = owner?.type === "JSXElement" ? owner.openingElement.name : undefined;
  return owner?.type === "JSXFragment" || (tag?.type === "JSXIdentifier" && /^[a-z]/.test(tag.name));
}

/** A variable that takes its type from the value, or from a function that returns it, could then no longer be given `undefined`. */
export function toleratesNoUndefined(file: ScriptFile, value: Node): boolean {
  return mayNarrow(file, value, 0, true);
}

/** The callers of a method or an export are not all in sight. */
export function unlessResultKept(file: ScriptFile, value: Node): Caveat | false {
  return (
    !mayNarrow(file, value, 0, false) &&
    suggestOnly("This assumes that no caller needs `undefined` in the return type.")
  );
}

function mayNarrow(file: ScriptFile, value: Node, depth: number, trustsUnseen: boolean): boolean {
  let outer = value;
  let isHeld = false;
  while (outer.parent && passesTypeOn(file, outer, outer.parent)) {
    const isArgument = "arguments" in outer.parent && outer.parent.arguments.some((each) => each === outer);
    outer = outer.parent;
    isHeld ||= isArgument || /^(?:Object|Array)/.test(outer.type);
  }
  const { parent } = outer;
  if (!file.isTypeScript) return true;
  if (parent?.type === "ReturnStatement" || (parent?.type === "ArrowFunctionExpression" && parent.body === outer)) {
    const owner = file.functionOf(parent.type === "ReturnStatement" ? parent : outer);
    if (!owner || !isFunction(owner) || owner.returnType) return true;
    return (!isHeld && returnsUndefined(file, owner)) || callersTolerate(file, owner, isHeld, depth + 1, trustsUnseen);
  }
  if (parent?.type !== "VariableDeclarator" || annotationOf(parent)) return true;
  return (
    !isHeld && file.scopes.declaredBy(parent).every((variable) => keepsValue(file, variable, depth + 1, trustsUnseen))
  );
}

/** Such a function keeps `undefined` in its inferred type. */
function returnsUndefined(file: ScriptFile, owner: FunctionNode): boolean {
  const { body } = owner;
  if (body.type !== "BlockStatement") return false;
  const last = body.body.at(-1);
  if (last?.type === "IfStatement" && !last.alternate) return true;
  return returnsOf(file, { node: owner, body }).some(({ value }) => !value || isConstant(file, value, undefined));
}

function callersTolerate(
  file: ScriptFile,
  owner: FunctionNode,
  isHeld: boolean,
  depth: number,
  trustsUnseen: boolean,
): boolean {
  const { parent } = owner;
  if (depth > DEEPEST_ALIAS) return false;
  if (parent.type === "CallExpression" || parent.type === "JSXExpressionContainer")
    return mayNarrow(file, owner, depth, trustsUnseen);
  if (parent.type === "VariableDeclarator" && annotationOf(parent)) return true;
  const variable =
    owner.type === "FunctionDeclaration" && owner.id
      ? file.scopes.variableOf(owner.id)
      : file.variableInitializedBy(owner);
  const declaration = parent.type === "VariableDeclarator" ? parent.parent : owner;
  if (!variable) return trustsUnseen;
  if (!trustsUnseen && declaration.parent.type.startsWith("Export")) return false;
  return variable.reads.every((read) =>
    read.parent?.type === "CallExpression" ? !isHeld && mayNarrow(file, read, depth, trustsUnseen) : trustsUnseen,
  );
}

/** A read that a test has narrowed was without `undefined` before, too. */
function keepsValue(
  file: ScriptFile,
  { writes, reads }: Variable<Node>,
  depth: number,
  trustsUnseen: boolean,
): boolean {
  if (writes.length > 0 || depth > DEEPEST_ALIAS) return false;
  if (reads.some(({ parent }) => parent?.type === "TSTypeQuery")) return false;
  return reads.every((read) => mayNarrow(file, read, depth, trustsUnseen) || narrowingOf(file, read) === "sure");
}

/** Whether the type of an expression may follow that of its part. */
function passesTypeOn(file: ScriptFile, part: Node, whole: Node): boolean {
  if (whole.type === "MemberExpression") return whole.object === part && isOptionalChain(whole);
  if (whole.type !== "CallExpression" && whole.type !== "NewExpression")
    return /^(?:Property|(?:Object|Array|Conditional|Logical|Chain|Await|TSSatisfies)Expression)$/.test(whole.type);
  if (whole.callee === part) return true;
  if (whole.typeArguments || isPrimitive(typeOf(file, whole))) return false;
  const target = functionNamedBy(file, whole.callee);
  return !target || !!target.typeParameters;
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
      return parent.left === value && parent.operator !== "&&"
        ? toleratesFallback(file, parent, depth)
        : isTolerated(file, parent, depth);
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

/** `xs[0] ?? null` has the type of the element alone, and `xs.find(p) ?? null` that of the fallback too. */
function toleratesFallback(file: ScriptFile, choice: NodeOf<"LogicalExpression">, depth: number): boolean {
  if (addsNoType(file, choice)) return true;
  return isConstant(file, choice.right, undefined)
    ? isTolerated(file, choice, depth)
    : acceptsFallback(file, choice, choice.right, depth);
}

/** Whether the place of a value is shown to compile once the value has the fallback's type too. */
function acceptsFallback(file: ScriptFile, value: Node, fallback: Node, depth: number): boolean {
  const { parent } = value;
  if (!parent || depth > DEEPEST_ALIAS) return false;
  if (isTested(value)) return true;
  const isNull = isConstant(file, fallback, null);
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "TSNonNullExpression":
    case "TSAsExpression":
    case "TemplateLiteral":
    case "BinaryExpression":
    case "MemberExpression":
      return isNull && isTolerated(file, value, depth);
    case "LogicalExpression":
      return isNull && parent.left === value && parent.operator !== "&&"
        ? toleratesFallback(file, parent, depth)
        : acceptsFallback(file, parent, fallback, depth);
    case "ConditionalExpression":
      return acceptsFallback(file, parent, fallback, depth);
    case "VariableDeclarator": {
      const variable = parent.id.type === "Identifier" ? file.scopes.declaredBy(parent)[0] : undefined;
      const isDeclared = !!annotationOf(parent);
      if (!variable || (isDeclared ? !isDeclaredFor(file, value, fallback) : isExported(parent.parent))) return false;
      // A declared union is narrowed to what it is given, so its reads count too.
      return variable.reads.every(
        (read) =>
          acceptsFallback(file, read, fallback, depth + 1) ||
          (isNull &&
            keepsNarrowing(file, variable, read) &&
            provenAt(file, read).some((fact) => showsPresent(file, fact, variable, null))),
      );
    }
    case "ReturnStatement":
    case "ArrowFunctionExpression": {
      const calls = callsInferredFrom(file, value);
      if (calls) return calls.every((call) => acceptsFallback(file, call, fallback, depth + 1));
      return isDeclaredFor(file, value, fallback);
    }
    default:
      return isDeclaredFor(file, value, fallback);
  }
}

function isExported({ parent }: Node): boolean {
  return !!parent?.type.startsWith("Export");
}

/** The calls that take their type from a returned value, if all are in sight. */
function callsInferredFrom(file: ScriptFile, returned: Node): Node[] | undefined {
  const owner = file.functionOf(returned);
  if (!owner || !isFunction(owner) || owner.returnType || owner.async || owner.generator) return undefined;
  const isNamed = owner.type === "FunctionDeclaration";
  const name = isNamed && owner.id ? file.scopes.variableOf(owner.id) : file.variableInitializedBy(owner);
  if (!name || annotationOf(name.declarator) || isExported(isNamed ? owner : (name.statement ?? owner)))
    return undefined;
  const calls = name.reads.flatMap((read) =>
    read.parent?.type === "CallExpression" && read.parent.callee === read ? [read.parent] : [],
  );
  return calls.length === name.reads.length ? calls : undefined;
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
      (keepsNarrowing(file, variable, read) &&
        provenAt(file, read).some((fact) => showsPresent(file, fact, variable, undefined))),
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

function showsPresent(
  file: ScriptFile,
  { test, holds }: Fact<Node>,
  variable: Variable<Node>,
  missing: null | undefined,
): boolean {
  const comparison = file.expressionOf(test);
  if (comparison.kind !== "compare") return holds && variableOf(file, test) === variable;
  const { left, right, operator, by } = comparison;
  const isMissing = (by === "loose" ? [null, undefined] : [missing]).some((each) => isConstant(file, right, each));
  return variableOf(file, left) === variable && isMissing && operator === (holds ? "!=" : "==");
}
