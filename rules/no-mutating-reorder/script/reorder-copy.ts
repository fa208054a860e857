import { statementOfCall } from "#analysis/lists";
import { type Call, callOn, lyingIn, precedes, variableOf } from "#analysis/syntax";
import { type Edit, insertAt, primary, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { printerOf } from "#script/write";
import { readsServedByCopy } from "../mutated-argument.ts";

export function copyingFormOf(file: ScriptFile, method: string): string {
  return `${copyingCallOf(file, method)}()`;
}

function copyingCallOf(file: ScriptFile, method: string): string {
  if (!file.mayCall("toSorted")) return `slice().${method}`;
  return method === "sort" ? "toSorted" : "toReversed";
}

export function reorderingCopy(
  file: ScriptFile,
  { name, node, nameRange }: Call<Node>,
  list: Node,
): Rewrite | undefined {
  const statement = statementOfCall(file, node);
  const naming = statement
    ? namingCopy(file, statement, list, name === "sort" ? "sorted" : "reversed")
    : readsMovedToCopy(file, node, list);
  if (!naming || needsDeclaredType(file, node, list) || file.textOf({ range: nameRange }) !== name) return undefined;
  // In a chain with a line for each call, `slice()` gets its own.
  const dot = /[\r\n]+[ \t]*\.$/.exec(file.text.slice(list.range[1], nameRange[0]))?.[0] ?? ".";
  const copying = copyingCallOf(file, name).replace(".", dot);
  return {
    label: `Use \`${copyingFormOf(file, name)}\`.`,
    edits: [...naming, replace({ range: nameRange }, copying)],
    caveats: [suggestOnly("The original then keeps its order.")],
  };
}

/** In `const sorted = xs.sort(c); xs[sorted.length - 1]` the second read counts on the new order too. */
function readsMovedToCopy(file: ScriptFile, reorder: Node, list: Node): Edit[] {
  const copy = file.variableInitializedBy(reorder);
  return (variableOf(file, list)?.reads ?? []).flatMap((read) => {
    const access = read.parent?.type === "MemberExpression" && read.parent.computed ? read.parent : undefined;
    const isByCopy = copy && access?.object === read && lyingIn(copy.reads, access.property).length > 0;
    return isByCopy && precedes(reorder, read) ? [replace(read, copy.name)] : [];
  });
}

/** A copy is a plain array, which cannot be passed on as the tuple or the type parameter that the list is declared as. */
function needsDeclaredType(file: ScriptFile, reorder: Node, list: Node): boolean {
  const declarator = variableOf(file, list)?.declarator;
  const type = declarator?.type === "Identifier" ? declarator.typeAnnotation?.typeAnnotation : undefined;
  if (!type || callOn(file, reorder)) return false;
  const name = type.type === "TSTypeReference" && type.typeName.type === "Identifier" ? type.typeName.name : undefined;
  const isTypeParameter = !!name && file.scopes.lookUp(name, list)?.defs[0]?.node.type === "TSTypeParameter";
  return type.type === "TSTupleType" || isTypeParameter;
}

/** Gives the statement's value a name, which the later reads of the list take. */
function namingCopy(file: ScriptFile, statement: Node, list: Node, preferred: string): Edit[] | undefined {
  const reads = readsServedByCopy(file, statement, list);
  if (!reads) return undefined;
  const name = file.scopes.freshName(
    statement.parent ?? statement,
    preferred,
    preferred + file.textOf(list).replace(/^_*(.)/, (_, initial: string) => initial.toUpperCase()),
  );
  const keyword = file.target < 2015 && !file.isTypeScript ? "var" : "const";
  const printer = printerOf(file);
  return [
    insertAt(statement.range[0], `${keyword} ${name} = `),
    ...reads.map((read) => replace(read, printer.fit(read, primary(name)))),
  ];
}
