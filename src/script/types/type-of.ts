import {
  type FunctionNode,
  isFunction,
  isOptionalChain,
  keyOf,
  type Node,
  type NodeOf,
  type ScriptFile,
} from "#script/syntax";
import { annotatedType, instanceOf, namedType } from "./annotations.ts";
import { checkedTypeOf, checksNull } from "./checker.ts";
import { isAssignedProperty } from "./dispatch.ts";
import { documentedCast, documentedResult } from "./doc-comments.ts";
import {
  arrayOf,
  AWAITED,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  ofKind,
  type ScriptType,
  STRING,
  UNDEFINED,
  unionOf,
  UNKNOWN,
  withNullishOf,
  withoutNullish,
} from "./model.ts";
import { awaitedFrom, iteratedBy, producedBy } from "./producers.ts";
import { typeOfVariable } from "./variables.ts";

const DEEPEST_INFERENCE = 80;

const LITERALS: Readonly<Record<string, ScriptType>> = {
  string: { ...STRING, written: undefined },
  number: { ...NUMBER, written: undefined },
  boolean: { ...BOOLEAN, written: undefined },
};

const inferred = new WeakMap<Node, ScriptType>();

let depth = 0;

/** The type of an expression: the checker's where there is one, else what annotations, literals and built-ins show. */
export function typeOf(file: ScriptFile, node: Node, source: "best" | "syntax" = "best"): ScriptType {
  const checked = source === "best" ? checkedTypeOf(file, node) : undefined;
  if (checked && checked.kind !== "unknown") return checksNull(file) ? checked : restored(file, node, checked);
  const known = inferred.get(node);
  if (known) return known;
  // A value that is defined in terms of itself meets this entry, and ends as unknown.
  inferred.set(node, UNKNOWN);
  const type = withinDepth(() => documentedCast(file, node) ?? infer(file, node));
  // Parts are lazy, so a cycle can also run through them.
  const guarded = { ...type, element: () => once(type, "element"), result: () => once(type, "result") };
  inferred.set(node, type === UNKNOWN || type === NUMBER || type === STRING || type === BOOLEAN ? type : guarded);
  return inferred.get(node) ?? type;
}

/** A checker without `strictNullChecks` drops `null` and `undefined`, and takes `name && test` for a boolean. */
function restored(file: ScriptFile, node: Node, checked: ScriptType): ScriptType {
  if (node.type !== "LogicalExpression" || node.operator === "??" || checked.kind !== "boolean")
    return withNullishOf(checked, typeOf(file, node, "syntax"));
  return withinDepth(() => unionOf([typeOf(file, node.left), typeOf(file, node.right)]));
}

function withinDepth(work: () => ScriptType): ScriptType {
  if (depth >= DEEPEST_INFERENCE) return UNKNOWN;
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

const parts = { element: new WeakMap<ScriptType, ScriptType>(), result: new WeakMap<ScriptType, ScriptType>() };

function once(type: ScriptType, part: "element" | "result"): ScriptType {
  if (!parts[part].has(type)) {
    parts[part].set(type, UNKNOWN);
    parts[part].set(
      type,
      withinDepth(() => type[part]()),
    );
  }
  return parts[part].get(type) ?? UNKNOWN;
}

function infer(file: ScriptFile, node: Node): ScriptType {
  const inner = (part: Node | null | undefined): ScriptType => (part ? typeOf(file, part, "syntax") : UNKNOWN);
  if (isFunction(node)) return ofKind("object", { result: () => resultOf(file, node) });
  switch (node.type) {
    case "Literal":
      if (typeof node.value === "bigint") return ofKind("bigint");
      return LITERALS[typeof node.value] ?? (node.raw === "null" ? NULL : OBJECT);
    case "TemplateLiteral":
      return STRING;
    case "Identifier": {
      const variable = file.scopes.variableOf(node);
      if (variable) return typeOfVariable(file, variable, node);
      return node.name === "undefined" ? UNDEFINED : node.name === "NaN" || node.name === "Infinity" ? NUMBER : UNKNOWN;
    }
    case "ThisExpression":
      return typeOfThis(file, node);
    case "ArrayExpression":
      return arrayOf(() => {
        if (node.elements.length === 0) return UNKNOWN;
        const elementOf = (part: Node | null): ScriptType =>
          part?.type === "SpreadElement" ? iteratedBy(inner(part.argument)) : part ? inner(part) : UNDEFINED;
        return unionOf(node.elements.map(elementOf));
      });
    case "ObjectExpression":
      return typeOfObject(file, node);
    case "NewExpression": {
      const given = node.typeArguments?.params.map((param) => () => annotatedType(file, param));
      const isSet = file.scopes.isGlobal(node.callee, "Set");
      const type = namedType(file, node.callee, given ?? (isSet ? [() => iteratedBy(inner(node.arguments[0]))] : []));
      // `new Array(n)` has holes, whatever its type says.
      return type.kind === "array" ? arrayOf(() => unionOf([type.element(), UNDEFINED])) : type;
    }
    case "CallExpression": {
      const call = file.callOf(node);
      if (node.callee.type === "MemberExpression" && file.textOf(node.callee.property) === "Symbol.iterator") {
        const { object } = node.callee;
        return ofKind("iterator", { element: () => iteratedBy(inner(object)) });
      }
      return (call && producedBy(file, call, inner)) ?? inner(node.callee).result();
    }
    case "MemberExpression": {
      const [owner, name] = [inner(node.object), keyOf(node)];
      const isList = owner.kind === "array" || owner.kind === "typed-array" || owner.kind === "string";
      if (name === undefined) return isList ? owner.element() : owner.member("[computed]");
      const isSize = name === "length" ? isList : name === "size" && (owner.kind === "set" || owner.kind === "map");
      return isSize ? NUMBER : owner.member(name);
    }
    case "AwaitExpression":
      return awaitedFrom(file, node.argument) ?? inner(node.argument).member(AWAITED);
    case "TSDeclareFunction":
      return ofKind("object", { result: () => annotatedType(file, node.returnType) });
    case "ChainExpression":
      return isOptionalChain(node) ? unionOf([inner(node.expression), UNDEFINED]) : inner(node.expression);
    case "TSNonNullExpression":
      return withoutNullish(inner(node.expression));
    case "TSSatisfiesExpression":
      return inner(node.expression);
    case "TSAsExpression":
    case "TSTypeAssertion":
      return file.textOf(node.typeAnnotation) === "const"
        ? { ...inner(node.expression), isReadonly: true, isSpecialArray: true }
        : annotatedType(file, node.typeAnnotation);
    case "ConditionalExpression":
      return unionOf([inner(node.consequent), inner(node.alternate)]);
    case "LogicalExpression":
      return unionOf([node.operator === "&&" ? inner(node.left) : withoutNullish(inner(node.left)), inner(node.right)]);
    case "UnaryExpression":
      if (/[+-]/.test(node.operator) && node.argument.type === "Literal" && typeof node.argument.value === "number")
        return inner(node.argument);
      if (node.operator === "-" || node.operator === "~") return arithmeticOf([inner(node.argument)]);
      return { "!": BOOLEAN, delete: BOOLEAN, typeof: STRING, void: UNDEFINED, "+": NUMBER }[node.operator];
    case "BinaryExpression": {
      if (/^(?:[=!]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return BOOLEAN;
      const sides = [inner(node.left), inner(node.right)];
      if (node.operator !== "+") return arithmeticOf(sides);
      if (sides.some(({ kind }) => kind === "string")) return STRING;
      return sides.every(({ kind }) => kind === "number") ? NUMBER : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

/** Numbers and bigints do not mix, so one operand that is known decides. */
function arithmeticOf(operands: readonly ScriptType[]): ScriptType {
  const known = operands.find(({ kind }) => kind === "number" || kind === "bigint");
  return known?.kind === "number" ? NUMBER : ofKind(known?.kind ?? "unknown");
}

function resultOf(file: ScriptFile, node: FunctionNode): ScriptType {
  if (node.async) return node.generator ? UNKNOWN : node.returnType ? annotatedType(file, node.returnType) : OBJECT;
  const annotated = node.returnType ? annotatedType(file, node.returnType) : documentedResult(file, node);
  if (node.generator) return ofKind("iterator", { element: () => annotated?.element() ?? UNKNOWN });
  const result = annotated ? undefined : file.callbackOf(node)?.result;
  return annotated ?? (result ? typeOf(file, result, "syntax") : UNKNOWN);
}

function typeOfObject(file: ScriptFile, { properties }: NodeOf<"ObjectExpression">): ScriptType {
  const definitionOf = (name: string): Node | undefined => {
    const last = properties.findLast((part) => part.type === "SpreadElement" || keyOf(part) === name);
    return last?.type === "Property" && last.kind === "init" ? last.value : undefined;
  };
  const isIterable = properties.some((part) => part.type === "Property" && file.textOf(part.key) === "Symbol.iterator");
  return ofKind(isIterable ? "iterable" : "object", {
    definitionOf,
    member(name) {
      // Only TypeScript keeps a property to the type of its first value.
      const value = definitionOf(name);
      const isKept = !!value && (file.isTypeScript || (isFunction(value) && !isAssignedProperty(file, name)));
      return isKept ? typeOf(file, value, "syntax") : UNKNOWN;
    },
  });
}

function typeOfThis(file: ScriptFile, node: Node): ScriptType {
  let owner = file.functionOf(node);
  while (owner?.type === "ArrowFunctionExpression") owner = file.functionOf(owner);
  const member = owner?.type === "FunctionExpression" ? owner.parent : owner;
  const isOfInstance = (member?.type === "MethodDefinition" || member?.type === "PropertyDefinition") && !member.static;
  return isOfInstance ? instanceOf(file, member.parent.parent) : UNKNOWN;
}
