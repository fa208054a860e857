import { holdsForAll } from "#analysis/lists";
import type { Call } from "#analysis/syntax";
import { not, primary } from "#rewrite";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { freshNameFor, redeclaring, replaceExpression, swapped, unlessInferred } from "#script/write";
import { unlessComparedAtOnce } from "../all-match.ts";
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
  const every = swapped(file, filter, "every", { replaced: test.node });
  const name = holder && freshNameFor(file, holder, ["allMatch"]);
  const all = name ? primary(name) : every;
  const edits = [replaceExpression(file, test.node, holds ? all : not(all))];
  if (holder?.initializer && name) edits.push(...redeclaring(file, holder, name, holder.initializer, every));
  const caveats = [holder && unlessInferred(holder), unlessComparedAtOnce(file, holder)];
  return { method: "every", edits, caveats };
}
