/** Whether a null can come out of a stream: a list holds one, where `findFirst()` and `min()` throw. */

import { type Variable, variableOf } from "#analysis/syntax";
import { isPrimitive, type JavaCall, type JavaFile, type JavaNode, unwrap } from "#java/syntax";
import { elementTypeOf, isNeverNull, methodReferenceOf, streamKindOf, typeOf } from "#java/types";

const DEEPEST_TEST = 12;

/** Whether the stages are shown to let no null through. */
export function yieldsNoNull(file: JavaFile, stages: readonly JavaCall[]): boolean {
  for (const { name, node, args } of stages.toReversed()) {
    const [argument] = args;
    if (name === "boxed" || streamKindOf(file, node)?.kind !== "object") return true;
    if (name === "filter" && argument && passesNoNull(file, node, argument)) return true;
    if (!file.library.is(name, "keeps-elements"))
      return file.library.is(name, "maps") && !!argument && givesNoNull(file, argument);
  }
  return false;
}

export function givesNoNull(file: JavaFile, mapper: JavaNode): boolean {
  const reference = methodReferenceOf(file, mapper);
  if (reference?.kind === "constructor") return true;
  if (reference) {
    const { candidates } = reference;
    return candidates.length > 0 && candidates.every(({ signature }) => isPrimitive(signature.result));
  }
  const result = file.callbackOf(mapper)?.result;
  return !!result && isNeverNull(file, result);
}

/** `User::isActive` on a stream of users, also where their class is of another file. */
export function isCalledOnElement(file: JavaFile, stream: JavaNode, callback: JavaNode): boolean {
  const reference = methodReferenceOf(file, callback);
  if (!reference || reference.kind) return reference?.kind === "unbound";
  return !!reference.owner && reference.owner.name === elementTypeOf(file, typeOf(file, stream))?.name;
}

/** Whether the function throws where the stream gives it null. */
export function takesNoNull(file: JavaFile, stream: JavaNode, callback: JavaNode): boolean {
  const { result, parameters = [] } = file.callbackOf(callback) ?? {};
  const element = parameters[0]?.variable;
  return isCalledOnElement(file, stream, callback) || (!!result && !!element && throwsOnNull(file, result, element));
}

/** Given null, the predicate is false or throws. */
function passesNoNull(file: JavaFile, stream: JavaNode, predicate: JavaNode): boolean {
  const { name = "" } = methodReferenceOf(file, predicate) ?? {};
  if (/^(?:nonNull|isInstance|equals(?:IgnoreCase)?)$/.test(name) || isCalledOnElement(file, stream, predicate))
    return true;
  const { result, parameters = [] } = file.callbackOf(predicate) ?? {};
  const element = parameters[0]?.variable;
  return !!result && !!element && failsOnNull(file, result, element, 0);
}

function failsOnNull(file: JavaFile, test: JavaNode, element: Variable<JavaNode>, depth: number): boolean {
  const isElement = (node: JavaNode | undefined): boolean => variableOf(file, node) === element;
  const expression = file.expressionOf(test);
  if (depth > DEEPEST_TEST) return false;
  if (throwsOnNull(file, test, element)) return true;
  if (expression.kind === "and" || expression.kind === "or") {
    const fails = (side: JavaNode): boolean => failsOnNull(file, side, element, depth + 1);
    const sides = [expression.left, expression.right];
    return expression.kind === "and" ? sides.some(fails) : sides.every(fails);
  }
  if (expression.kind !== "compare")
    return unwrap(test).type === "instanceof_expression" && isElement(unwrap(test).children[0]);
  const { left, right, by, operator } = expression;
  if (by === "equals" || by === "equalsIgnoreCase") return isElement(right);
  return operator === "!=" && isElement(left) && right.type === "null_literal";
}

/** Whether a part of the expression that always runs reads a member of the element, or unboxes it. */
function throwsOnNull(file: JavaFile, expression: JavaNode, element: Variable<JavaNode>): boolean {
  return element.reads.some((read) => isDereferenced(file, read) && alwaysRunsIn(expression, read));
}

function isDereferenced(file: JavaFile, read: JavaNode): boolean {
  const { parent } = read;
  if (parent?.field("object") === read || parent?.field("array") === read) return true;
  if (parent?.type !== "binary_expression") return false;
  const comparesOrJoins = /^(?:[=!]=|\+)$/.test(parent.operator ?? "");
  return (
    !comparesOrJoins || (parent.operator !== "+" && parent.children.some((side) => isPrimitive(typeOf(file, side))))
  );
}

function alwaysRunsIn(expression: JavaNode, part: JavaNode): boolean {
  for (let inner = part; inner !== expression;) {
    const outer = inner.parent;
    if (!outer || outer.type === "lambda_expression" || outer.type === "switch_block") return false;
    const isLazy = outer.type === "ternary_expression" || outer.operator === "&&" || outer.operator === "||";
    if (isLazy && outer.children[0] !== inner) return false;
    inner = outer;
  }
  return true;
}
