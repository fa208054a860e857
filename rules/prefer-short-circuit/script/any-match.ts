import { holdsForAny, isEmptinessTest, type SizeTest } from "#analysis/lists";
import type { Call, Variable } from "#analysis/syntax";
import { binary, type Code, not, presenceNameFor, primary, removeStatements } from "#rewrite";
import { isOptionalChain, isTested, type Node, type ScriptFile } from "#script/syntax";
import { freshNameFor, redeclaring, replaceExpression, swapped, unlessInferred } from "#script/write";
import type { FilterAnswer, SizeTests } from "./filters.ts";

export function anyMatch(file: ScriptFile, filter: Call<Node>, { holder, asked }: SizeTests): FilterAnswer | undefined {
  if (!asked.every(isEmptinessTest)) return undefined;
  const some = swapped(file, filter, "some");
  const wanted = holder && presenceNameFor(holder.name);
  const [only, ...others] = asked;
  if (
    holder?.statement &&
    only &&
    others.length === 0 &&
    !isOptionalChain(filter.node) &&
    isNamedNext(file, holder, only.node)
  ) {
    const answer = replaceExpression(file, only.node, holdsForAny(only) ? some : not(some));
    const edits = [...removeStatements(file.text, [holder.statement], [answer]), answer];
    return { method: "some", edits, caveats: [unlessInferred(holder)] };
  }
  const isKept = wanted === holder?.name;
  const name = isKept
    ? wanted
    : wanted && freshNameFor(file, holder, [wanted, wanted.replace(/^has(?=[A-Z])/, "hasAny")]);
  const edits = asked.map((test) => {
    const any = name ? primary(name) : some;
    const plain = holdsForAny(test) ? any : not(any);
    return replaceExpression(file, test.node, isOptionalChain(filter.node) ? optionalAnswer(some, test) : plain);
  });
  if (holder?.initializer && name) edits.push(...redeclaring(file, holder, name, holder.initializer, some));
  return { method: "some", edits, caveats: [holder && unlessInferred(holder)] };
}

/** Straight after the list's declaration, `const hasAny = matches.length > 0` and a `return` need no further name. */
function isNamedNext(file: ScriptFile, { statement }: Variable<Node>, test: Node): boolean {
  const next = test.parent?.type === "ReturnStatement" ? test.parent : file.variableInitializedBy(test)?.statement;
  const isAlone = (node: Node): boolean => node.type !== "VariableDeclaration" || node.declarations.length === 1;
  if (!statement || !next || !isAlone(statement) || !isAlone(next)) return false;
  return statement.parent === next.parent && file.text.slice(statement.range[1], next.range[0]).trim() === "";
}

/** Where the list is missing, `xs?.filter(p).length` is `undefined`, which is falsy and unequal to every number. */
function optionalAnswer(some: Code, test: SizeTest<Node>): Code {
  const holdsWithoutList = test.other ? test.operator === "!=" : !holdsForAny(test);
  if (!holdsForAny(test)) return holdsWithoutList ? not(some) : binary(some, "===", primary("false"));
  if (holdsWithoutList) return binary(some, "!==", primary("false"));
  return isTested(test.node) ? some : binary(some, "===", primary("true"));
}
