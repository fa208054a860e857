import { alwaysLeaves, returnsOf } from "#analysis/flow";
import { callOn, fromName, isConstant, type Located } from "#analysis/syntax";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { streamKindOf } from "#java/types";
import type { Finding } from "#rule";
import { cutToOne, duplicateCheckOf } from "../dead-duplicate-check.ts";
import type { MessageId } from "../messages.ts";

export function* deadDuplicateCheck(
  file: JavaFile,
  { node, receiver, args: [limit] }: JavaCall,
): Generator<Finding<MessageId>> {
  if (!limit || !receiver || !isConstant(file, limit, 1) || !streamKindOf(file, receiver)) return;
  const check = duplicateCheckAfter(file, node);
  if (check) yield cutToOne(check, limit, "limit(2)");
}

/** What looks for a second element after `limit(1)`: a test of the count or size, or a terminal that throws on one. */
function duplicateCheckAfter(file: JavaFile, limited: JavaNode): Located | undefined {
  let step = callOn(file, limited);
  while (step && /^(?:map|mapTo\w+|boxed|filter|distinct|sorted|peek)$/.test(step.name)) step = callOn(file, step.node);
  const [argument] = step?.args ?? [];
  if (!step || streamKindOf(file, step.node)) return undefined;
  if (step.name === "count") return duplicateCheckOf(file, step.receiver ?? limited);
  const reducer = step.name === "reduce" && argument ? file.callbackOf(argument) : undefined;
  const onlyThrows = reducer && returnsOf(file, reducer).length === 0 && alwaysLeaves(file, reducer.body);
  return onlyThrows || /^(?:onlyElement|toOptional)$/.test((argument && file.callOf(argument)?.name) ?? "")
    ? fromName(step)
    : duplicateCheckOf(file, step.node);
}
