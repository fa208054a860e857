import { holdsForAll } from "#analysis/lists";
import { type Call, precedes, rootOf } from "#analysis/syntax";
import { type Caveat, not, primary, reportOnly } from "#rewrite";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { unlessDense } from "#script/types";
import { freshNameFor, redeclaring, replaceExpression, unlessInferred } from "#script/write";
import { unlessComparedAtOnce } from "../all-match.ts";
import { renamed } from "../renamed-call.ts";
import type { FilterAnswer, SizeTests } from "./filters.ts";

export function allMatch(
  file: ScriptFile,
  filter: Call<Node>,
  list: Node,
  { holder, asked }: SizeTests,
): FilterAnswer | undefined {
  const [test, ...others] = asked;
  const holds = test && others.length === 0 ? holdsForAll(file, test, list) : undefined;
  if (!test || holds === undefined || isOptionalChain(filter.node)) return undefined;
  const every = renamed(file, filter, "every");
  const name = holder && freshNameFor(file, holder, ["allMatch"]);
  const all = name ? primary(name) : every;
  const edits = [replaceExpression(file, test.node, holds ? all : not(all))];
  if (holder?.initializer && name) edits.push(...redeclaring(file, holder, name, holder.initializer, every));
  const caveats = [unlessDense(file, list), holder && unlessInferred(holder), unlessComparedAtOnce(file, holder)];
  return { method: "every", edits, caveats: [...caveats, unlessTypeStays(file, filter, list)] };
}

const MAY_BE_TYPE_GUARD = /\): \w+ is |\b(?:typeof|instanceof|null|undefined|isArray)\b/;

/** Unlike `filter`, `every` with a type guard narrows the list itself, for the code that follows. */
function unlessTypeStays(file: ScriptFile, { node, args: [predicate] }: Call<Node>, list: Node): Caveat | false {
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
