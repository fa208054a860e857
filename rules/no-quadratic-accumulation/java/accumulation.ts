/** The two ways in which Java carries a result from step to step: a fold, and an assignment. */

import { isTiny, type RepetitionLanguage } from "#analysis/loops";
import { userOf } from "#analysis/syntax";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { streamKindOf } from "#java/types";

/** A `reduce` of a stream that may be long. */
export function isLongFold(
  file: JavaFile,
  language: RepetitionLanguage<JavaNode>,
  { name, receiver }: JavaCall,
): boolean {
  return name === "reduce" && !!receiver && !!streamKindOf(file, receiver) && !isTiny(language, receiver);
}

export function assignmentOf(file: JavaFile, value: JavaNode): { node: JavaNode; target: JavaNode } | undefined {
  const node = userOf(file, value);
  const target = node?.type === "assignment_expression" ? node.field("left") : undefined;
  return node && target && { node, target };
}
