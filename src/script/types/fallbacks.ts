/** Whether the type of a fallback fits the value that it stands in for, or the type declared for its place. */

import { isConstant } from "#analysis/syntax";
import { isFunction, type Node, type NodeOf, type ScriptFile } from "#script/syntax";
import { annotatedType } from "./annotations.ts";
import { functionNamedBy } from "./callbacks.ts";
import { fitsByChecker } from "./checker.ts";
import { annotationOf } from "./exact-types.ts";
import { isNullable, isPrimitive, type ScriptType } from "./model.ts";
import { typeOf } from "./type-of.ts";

export function addsNoType(file: ScriptFile, { left, right, operator }: NodeOf<"LogicalExpression">): boolean {
  const own = typeOf(file, left);
  // Where the left side can fail the operator's test, the fallback's type is there already.
  if (own.kind !== "unknown" && (isNullable(own) || (operator === "||" && isWidePrimitive(own)))) return true;
  return fitsByChecker(file, right, left, "own") ?? fits(file, right, own);
}

/** Whether the value goes where a type is declared that takes the fallback too. */
export function isDeclaredFor(file: ScriptFile, value: Node, fallback: Node): boolean {
  let whole = value;
  while (whole.parent && /^(?:Property|(?:Object|Array)Expression)$/.test(whole.parent.type)) whole = whole.parent;
  const declared = declaredTypeAt(file, whole);
  const isPassed = /^(?:(?:Call|New)Expression|JSXExpressionContainer)$/.test(whole.parent?.type ?? "");
  if (!declared && !isPassed) return false;
  const checked = fitsByChecker(file, fallback, value, "expected");
  if (checked !== undefined || !declared || whole !== value) return !!checked;
  const parts = declared.type === "TSUnionType" ? declared.types : [declared];
  return parts.some(
    (part) => /^TS(?:Unknown|Any)Keyword$/.test(part.type) || fits(file, fallback, annotatedType(file, part)),
  );
}

function declaredTypeAt(file: ScriptFile, value: Node): Node | undefined {
  const { parent } = value;
  switch (parent?.type) {
    case "VariableDeclarator":
    case "PropertyDefinition":
      return annotationOf(parent);
    case "CallExpression": {
      const parameter = functionNamedBy(file, parent.callee)?.params[
        parent.arguments.findIndex((each) => each === value)
      ];
      return parameter && annotationOf(parameter);
    }
    case "ReturnStatement":
    case "ArrowFunctionExpression": {
      const owner = file.functionOf(value);
      if (!owner || !isFunction(owner)) return undefined;
      const type = owner.returnType?.typeAnnotation;
      return owner.async && type?.type === "TSTypeReference" ? type.typeArguments?.params[0] : type;
    }
    default:
      return undefined;
  }
}

function fits(file: ScriptFile, fallback: Node, type: ScriptType): boolean {
  if (isConstant(file, fallback, null)) return type.kind !== "unknown" && type.mayBeNull;
  const given = typeOf(file, fallback);
  if (given.written !== undefined && given.written === type.written) return true;
  return isWidePrimitive(type) && given.kind === type.kind && !isNullable(given);
}

function isWidePrimitive(type: ScriptType): boolean {
  return isPrimitive(type) && (type.written === type.kind || (type.written === undefined && !type.isUnion));
}
