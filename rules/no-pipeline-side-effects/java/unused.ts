/** Whether nothing takes the value of a pipeline. */

import { callGiven, placeOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { isStatementExpression, type JavaFile, type JavaNode } from "#java/syntax";
import { isStoredInVain } from "../stored-stages.ts";

export const STAGES =
  `map filter peek flatMap mapToInt mapToLong mapToDouble mapToObj sorted distinct limit skip takeWhile
  dropWhile`.split(/\s+/);

export function isUnused(file: JavaFile, node: JavaNode): boolean {
  if (isStatementExpression(node)) return !isExpectedToFail(file, node);
  const { parent } = node;
  if (parent?.type === "lambda_expression") {
    return /^(?:forEach|forEachOrdered|ifPresent)$/.test(callGiven(file, parent)?.name ?? "");
  }
  return STAGES.includes(file.callOf(node)?.name ?? "") && isStoredInVain(file, node);
}

/** A test runs a pipeline to see it throw: before `fail()`, or in the lambda of `assertThrows`. */
function isExpectedToFail(file: JavaFile, node: JavaNode): boolean {
  const place = placeOf(file, node);
  const next = place?.siblings[place.index + 1];
  const owner = file.functionOf(node);
  const callee = owner?.type === "lambda_expression" ? callGiven(file, owner) : undefined;
  return /^(?:\w+\.)?fail\(/.test(next?.text ?? "") || says(callee?.name, "expects-failure");
}
