import { factsAt } from "#analysis/flow";
import { type Variable, variableOf } from "#analysis/syntax";
import { type FunctionNode, isFunction, isStaticCall, keyOf, type Node, type ScriptFile } from "#script/syntax";
import { withAddedElements } from "./added-elements.ts";
import { annotatedType } from "./annotations.ts";
import { documentedParameter, documentedType } from "./doc-comments.ts";
import {
  arrayOf,
  NUMBER,
  OBJECT,
  type ScriptType,
  STRING,
  UNDEFINED,
  unionOf,
  UNKNOWN,
  withoutNullish,
} from "./model.ts";
import { iteratedBy } from "./producers.ts";
import { typeOf } from "./type-of.ts";

/** The type of a variable where it is read. */
export function typeOfVariable(file: ScriptFile, variable: Variable<Node>, read: Node): ScriptType {
  const definitions = file.scopes.bindingOf(variable)?.defs ?? [];
  const [definition] = definitions;
  if (!definition || definitions.length > 1) return UNKNOWN;
  if (definition.type === "FunctionName")
    return variable.writes.length > 0 ? UNKNOWN : typeOf(file, definition.node, "syntax");
  if (definition.node.type === "ImportNamespaceSpecifier") return OBJECT;
  if (definition.type !== "Variable" && definition.type !== "Parameter") return UNKNOWN;
  const documented = documentedTypeOf(file, definition.name);
  const first = documented ?? typeOfBinding(file, definition.name);
  const filled = (type: ScriptType): ScriptType => (documented ? type : withAddedElements(file, variable, type));
  if (variable.writes.length === 0) {
    const isOpen = first.kind === "unknown" || first.kind === "mixed";
    return isOpen && isCheckedForArray(file, variable, read) ? arrayOf(() => UNKNOWN) : filled(first);
  }
  if (file.isTypeScript && first.kind !== "never") return first;
  // A comment on a parameter tells what comes in, and JavaScript may put anything in its place.
  if (documented && definition.type === "Variable") return documented;
  return filled(unionOf([first, ...variable.writes.map((write) => typeWrittenAt(file, write))]));
}

function documentedTypeOf(file: ScriptFile, name: Node): ScriptType | undefined {
  return name.parent?.type === "VariableDeclarator" ? documentedType(file, name) : documentedParameter(file, name);
}

function isCheckedForArray(file: ScriptFile, variable: Variable<Node>, read: Node): boolean {
  const isArrayTest = (node: Node | undefined): boolean => {
    const call = node && file.callOf(node);
    return !!call && isStaticCall(file, call, "Array", "isArray") && variableOf(file, call.args[0]) === variable;
  };
  return (
    variable.reads.some(({ parent }) => isArrayTest(parent)) &&
    factsAt(file, read).some(({ test, holds }) => holds && isArrayTest(test))
  );
}

function typeWrittenAt(file: ScriptFile, { parent }: Node): ScriptType {
  if (parent?.type === "UpdateExpression") return NUMBER;
  return parent?.type === "AssignmentExpression" && parent.operator !== "+="
    ? typeOf(file, parent.right, "syntax")
    : UNKNOWN;
}

/** The type of what a name or pattern receives where it is declared. */
export function typeOfBinding(file: ScriptFile, binding: Node): ScriptType {
  if ("typeAnnotation" in binding && binding.typeAnnotation) {
    const type = annotatedType(file, binding.typeAnnotation);
    return "optional" in binding && binding.optional ? unionOf([type, UNDEFINED]) : type;
  }
  const { parent } = binding;
  if (parent && isFunction(parent)) return typeOfParameter(file, parent, binding);
  switch (parent?.type) {
    case "VariableDeclarator": {
      const loop = parent.parent.parent;
      if (loop.type === "ForInStatement" && loop.left === parent.parent) return STRING;
      if (loop.type === "ForOfStatement" && loop.left === parent.parent) {
        return loop.await ? UNKNOWN : iteratedBy(typeOf(file, loop.right, "syntax"));
      }
      if (!parent.init) return parent.parent.declare ? UNKNOWN : UNDEFINED;
      return typeOf(file, parent.init, "syntax");
    }
    case "AssignmentPattern": {
      const [given, fallback] = [typeOfBinding(file, parent), typeOf(file, parent.right, "syntax")];
      if (file.isTypeScript && given === UNKNOWN && isFunction(parent.parent)) return fallback;
      return unionOf([{ ...withoutNullish(given), mayBeNull: given.mayBeNull }, fallback]);
    }
    case "RestElement":
      if (parent.typeAnnotation) return annotatedType(file, parent.typeAnnotation);
      if (parent.parent.type === "ObjectPattern") return UNKNOWN;
      return arrayOf(() => (isFunction(parent.parent) ? UNKNOWN : iteratedBy(typeOfBinding(file, parent.parent))));
    case "ArrayPattern":
      return iteratedBy(typeOfBinding(file, parent));
    case "Property":
      return typeOfBinding(file, parent.parent).member(keyOf(parent) ?? "[computed]");
    default:
      return UNKNOWN;
  }
}

/** A parameter of a callback that is given to a collection's method. */
function typeOfParameter(file: ScriptFile, callback: FunctionNode, parameter: Node): ScriptType {
  const call = file.callOf(callback.parent);
  if (!call?.receiver || call.args[0] !== callback) return UNKNOWN;
  const receiver = typeOf(file, call.receiver, "syntax");
  if (receiver.kind === "object" || receiver.kind === "iterable") return UNKNOWN;
  const position = callback.params.findIndex((param) => param === parameter);
  if (file.library.is(call, "compares")) return position < 2 ? receiver.element() : UNKNOWN;
  const elementPosition = file.library.is(call, "calls-each") ? 0 : file.library.is(call, "folds") ? 1 : NaN;
  if (position === elementPosition) return receiver.element();
  return position === elementPosition + 1 && receiver.kind === "array" ? NUMBER : UNKNOWN;
}
