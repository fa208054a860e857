import { type Fact, provenAt } from "#analysis/flow";
import { isEmptinessTest, showsElement } from "#analysis/lists";
import { type Call, contains, fromName, type Located, usesOfValue } from "#analysis/syntax";
import { matchNamesFor, reportOnly, suggestOnly, write } from "#rewrite";
import { type EndRead, firstMatchOf, isAsserted, onlyMatchEvidenceOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { keepsNarrowing, mayHoldUndefined, needsElement, toleratesUndefined } from "#script/types";
import { readingElement, swapped } from "#script/write";
import type { FilterAnswer } from "./filters.ts";

/** `filter(p)[0]` as a whole, or the read of the variable. Whether anything matches is another rule's question. */
function placeOfRead(filter: Call<Node>, { asked, holder, list }: EndRead): Located {
  const read = asked.find(({ kind }) => kind === "element")?.node ?? list;
  return holder || read.type === "ArrayPattern" ? read : fromName(filter, read);
}

export function endElement(file: ScriptFile, filter: Call<Node>, list: Node, read: EndRead): FilterAnswer | undefined {
  const method = read.end === "first" ? "find" : "findLast";
  const isOfBoolean = filter.args.slice(0, 1).some((test) => file.scopes.isGlobal(test, "Boolean"));
  // `path.split("/").filter(Boolean).pop()` tidies the list, and is no search.
  const isTidying = read.end !== "first" && isOfBoolean;
  if (!file.mayCall(method) || isTidying) return undefined;
  const match = firstMatchOf(file, filter);
  if (match && onlyMatchEvidenceOf(file, match)) return undefined;
  const reads = read.asked.filter(({ kind }) => kind === "element").map(({ node }) => node);
  const asserted = reads.filter((node) => !toleratesUndefined(file, node) && !isGuarded(file, read, node));
  const { edits, caveats } = readingElement(
    file,
    read,
    swapped(file, filter, method),
    namesOfMatch(read),
    (code, node) => (asserted.includes(node) ? write`${code}!` : code),
  );
  const isNewlyUnchecked =
    !match && reads.some((node) => isTakenForGranted(file, node) && !isGuarded(file, read, node));
  const testsPresence = reads.length < read.asked.length;
  const refusesUndefined = isOfBoolean || needsElement(file, filter.args[0]);
  const mayMatchUndefined =
    testsPresence && (file.hasImplicitNull || mayHoldUndefined(file, list)) && !refusesUndefined;
  return {
    method,
    at: placeOfRead(filter, read),
    edits,
    caveats: [
      ...caveats,
      asserted.some(({ parent }) => parent?.type === "MemberExpression" && parent.optional) &&
        reportOnly("The type of the result would then include `undefined`."),
      asserted.length > 0 && suggestOnly(`\`${method}()\` is typed to give \`undefined\` too, which a \`!\` hides.`),
      isNewlyUnchecked &&
        suggestOnly(`\`${method}()\` gives \`undefined\` when nothing matches, which is not checked.`),
      mayMatchUndefined && suggestOnly("This assumes that no match is `undefined`."),
    ],
  };
}

/** `error` for `errors`, or `firstError` where that is taken. */
function namesOfMatch({ holder, end }: EndRead): [string, ...string[]] {
  const [best, ...others] = matchNamesFor(holder?.name ?? "");
  return [best, end + best.charAt(0).toUpperCase() + best.slice(1), ...others];
}

function isTakenForGranted(file: ScriptFile, read: Node): boolean {
  if (read.type === "ArrayPattern" && read.elements[0]?.type === "AssignmentPattern") return false;
  const [first] =
    read.type === "ArrayPattern" ? (file.scopes.declaredBy(read.parent)[0]?.reads ?? []) : usesOfValue(file, read);
  return isAsserted(file, read) || (!!first && isAsserted(file, first));
}

/** A test of the list's length becomes a test of the match, which narrows its type. */
function isGuarded(file: ScriptFile, { holder, asked }: EndRead, read: Node): boolean {
  if (!holder || !asked.some(isEmptinessTest) || !keepsNarrowing(file, holder, read)) return false;
  const [list] = holder.reads;
  return !!list && provenAt(file, read).some((fact) => isOwnTest(asked, fact) && showsElement(file, fact, list));
}

function isOwnTest(asked: EndRead["asked"], { test }: Fact<Node>): boolean {
  const own = asked.find(({ node }) => contains(node, test));
  return own?.kind === "size" && own.node.parent?.type !== "CallExpression";
}
