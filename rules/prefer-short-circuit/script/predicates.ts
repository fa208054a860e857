/** What the predicate of a `filter` shows about the elements that pass it. */

import { type Call, precedes, rootOf } from "#analysis/syntax";
import { type Caveat, reportOnly } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";

/** `Boolean`, or a predicate that begins by reading a property of its element. */
export function refusesUndefined(file: ScriptFile, { args: [predicate] }: Call<Node>): boolean {
  if (!predicate) return false;
  if (file.scopes.isGlobal(predicate, "Boolean")) return true;
  const { parameters: [element] = [], result } = file.callbackOf(predicate) ?? {};
  if (element?.node.type === "ObjectPattern" || element?.node.type === "ArrayPattern") return true;
  const name = element?.node.type === "Identifier" ? element.node.name : undefined;
  return (
    !!name &&
    !!result &&
    file
      .textOf(result)
      .replace(/^[!(]+/, "")
      .startsWith(`${name}.`)
  );
}

const MAY_BE_TYPE_GUARD = /\): \w+ is |\b(?:typeof|instanceof|null|undefined|isArray)\b/;

/** Unlike `filter`, `every` with a type guard narrows the list itself, for the code that follows. */
export function unlessTypeStays(file: ScriptFile, { node, args: [predicate] }: Call<Node>, list: Node): Caveat | false {
  if (!file.isTypeScript || !predicate) return false;
  const isGuard = MAY_BE_TYPE_GUARD.test(file.textOf(file.callbackOf(predicate)?.node ?? predicate));
  const isReadLater = (read: Node): boolean =>
    precedes(node, read) &&
    file.functionOf(read) === file.functionOf(node) &&
    !file.text.startsWith(".length", read.range[1]);
  return (
    isGuard &&
    !!rootOf(file, list)?.reads.some(isReadLater) &&
    reportOnly("`every()` would narrow the type of the list.")
  );
}
