import { variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { Finding } from "#rule";
import { sortsByDistance } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import type { MessageId } from "../messages.ts";

/** `points.sort(pointDistance)`, where only the name shows what another file's function does. */
export function* importedMeasures(file: ScriptFile): Generator<Finding<MessageId>> {
  for (const sort of file.calls("sort", "toSorted")) {
    const { receiver, args } = sort;
    const [argument] = args;
    const variable = variableOf(file, argument);
    if (!receiver || !argument || !variable?.declarator.type.startsWith("Import")) continue;
    if (!sortsByDistance(file, sort) || !mayBeArray(file, receiver)) continue;
    // A comparator may be named for its key, as `distance` or `walkingDistance`.
    const isSure = variable.reads.some(isMeasuredWith) || says(variable.name, "geometric");
    yield { at: argument, messageId: "measure", isPedantic: !isSure };
  }
}

/** It is called on two things, and the result is no comparator's. */
function isMeasuredWith(read: Node): boolean {
  const call = read.parent;
  if (call?.type !== "CallExpression" || call.callee !== read || call.arguments.length !== 2) return false;
  return /^(?:BinaryExpression|VariableDeclarator)$/.test(call.parent.type);
}
