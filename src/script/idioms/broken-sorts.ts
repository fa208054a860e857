/** Sorts that give no order by value. They belong to `no-inconsistent-comparator`, whatever is read from them. */

import { isNeverNegative } from "#analysis/predicates";
import { type Call, originOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { Node, ScriptFile } from "#script/syntax";
import { copiedBy, typeOf } from "#script/types";

export function sortsNumbersAsText(file: ScriptFile, { receiver, args }: Call<Node>): boolean {
  return args.length === 0 && !!receiver && holdsNumbers(file, receiver);
}

/** Its comparator is never negative, by its one expression or, where it is imported, by its name. */
export function sortsByDistance(file: ScriptFile, { args: [comparator] }: Call<Node>): boolean {
  const variable = variableOf(file, comparator);
  if (variable?.declarator.type.startsWith("Import")) return says(variable.name, "measures");
  const result = comparator && file.callbackOf(comparator)?.result;
  return !!result && isNeverNegative(file, result);
}

function holdsNumbers(file: ScriptFile, list: Node, hops = 0): boolean {
  const type = typeOf(file, list);
  if (type.kind !== "array" && type.kind !== "unknown" && !(hops > 0 && type.kind === "set")) return false;
  const { kind } = type.element();
  if (kind !== "unknown" || hops > 6) return kind === "number" || kind === "bigint";
  const origin = originOf(file, list);
  const call = file.callOf(origin);
  if (call?.name === "map" && call.args[0]) {
    const result = file.callbackOf(call.args[0])?.result;
    return result ? typeOf(file, result).kind === "number" : /^(?:Number|parseFloat)$/.test(file.textOf(call.args[0]));
  }
  const members = origin.type === "NewExpression" && type.kind === "set" ? origin.arguments[0] : undefined;
  const source = members ?? copiedBy(file, origin) ?? (call?.name === "filter" ? call.receiver : undefined);
  return !!source && holdsNumbers(file, source, hops + 1);
}
