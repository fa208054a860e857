import { type Call, callOn, isConstant } from "#analysis/syntax";
import type { Finding } from "#rule";
import type { Node, ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import { cutToOne, duplicateCheckOf } from "../dead-duplicate-check.ts";
import type { MessageId } from "../messages.ts";

/** `slice(0, 1)` or `take(1)`, and then a test for a second element. */
export function* deadDuplicateCheck(
  file: ScriptFile,
  { name, node, receiver, args }: Call<Node>,
): Generator<Finding<MessageId>> {
  const isSlice = name === "slice";
  const limit = args[isSlice ? 1 : 0];
  if (!limit || !receiver || !isConstant(file, limit, 1)) return;
  if (isSlice && !(isConstant(file, args[0], 0) && mayBeArray(file, receiver))) return;
  const next = callOn(file, node);
  const check = duplicateCheckOf(file, next && /^(?:toArray|map)$/.test(next.name) ? next.node : node);
  if (check) yield cutToOne(check, limit, isSlice ? "slice(0, 2)" : "take(2)");
}
