import { holdsForAny, isEmptinessTest, type SizeTest } from "#analysis/lists";
import type { Call } from "#analysis/syntax";
import { binary, type Code, not, presenceNameFor, primary } from "#rewrite";
import { isOptionalChain, isTested, type Node, type ScriptFile } from "#script/syntax";
import { freshNameFor, redeclaring, replaceExpression, swapped, unlessInferred } from "#script/write";
import type { FilterAnswer, SizeTests } from "./filters.ts";

export function anyMatch(file: ScriptFile, filter: Call<Node>, { holder, asked }: SizeTests): FilterAnswer | undefined {
  if (!asked.every(isEmptinessTest)) return undefined;
  const some = swapped(file, filter, "some");
  const name = holder && freshNameFor(file, holder, [presenceNameFor(holder.name)]);
  const edits = asked.map((test) => {
    const any = name ? primary(name) : some;
    const plain = holdsForAny(test) ? any : not(any);
    return replaceExpression(file, test.node, isOptionalChain(filter.node) ? optionalAnswer(some, test) : plain);
  });
  if (holder?.initializer && name) edits.push(...redeclaring(file, holder, name, holder.initializer, some));
  return { method: "some", edits, caveats: [holder && unlessInferred(holder)] };
}

/** Where the list is missing, `xs?.filter(p).length` is `undefined`, which is falsy and unequal to every number. */
function optionalAnswer(some: Code, test: SizeTest<Node>): Code {
  const holdsWithoutList = test.other ? test.operator === "!=" : !holdsForAny(test);
  if (!holdsForAny(test)) return holdsWithoutList ? not(some) : binary(some, "===", primary("false"));
  if (holdsWithoutList) return binary(some, "!==", primary("false"));
  return isTested(test.node) ? some : binary(some, "===", primary("true"));
}
