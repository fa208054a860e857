/** `filter(p)` that is only asked whether anything is left, whether everything is, or for what is at one end. */

import { type Fact, factsAt, handsOnCollector, isNamedForEffect, isRunForEffect } from "#analysis/flow";
import {
  holdsForAll,
  holdsForAny,
  isEmptinessTest,
  type Questions,
  questionsOfCount,
  showsElement,
  sizeTakenOf,
  type SizeTest,
} from "#analysis/lists";
import { type Call, contains, fromName, type Located, usesOfValue } from "#analysis/syntax";
import {
  applyEdits,
  binary,
  type Caveats,
  type Code,
  type Edit,
  matchNamesFor,
  not,
  presenceNameFor,
  primary,
  suggestOnly,
  unlessPure,
} from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import {
  type EndRead,
  endReadOf,
  firstMatchOf,
  isAsserted,
  onlyMatchEvidenceOf,
  questionsOf,
  sizeTestAt,
} from "#script/idioms";
import { isOptionalChain, isTested, type Node, type ScriptFile } from "#script/syntax";
import { keepsNarrowing, toleratesUndefined, typeOf, unlessArray, unlessDense } from "#script/types";
import { freshNameFor, readingElement, redeclaring, replaceExpression, unlessInferred } from "#script/write";
import { unlessComparedAtOnce } from "../held-count.ts";
import type { MessageId } from "../messages.ts";
import { callbackGivenTo } from "./array-steps.ts";
import { refusesUndefined, unlessTypeStays } from "./predicates.ts";

interface Answer {
  readonly method: "some" | "every" | "find" | "findLast";
  readonly edits: readonly Edit[];
  readonly caveats: Caveats;
}

export function questionsOfFilter(file: ScriptFile, filter: Call<Node>): Finding<MessageId> | undefined {
  const { receiver } = filter;
  const [sizes, read] = [sizeTestsOf(file, filter.node), endReadOf(file, filter.node)];
  const predicate = (sizes ?? read) && callbackGivenTo(file, filter);
  if (!receiver || !predicate) return undefined;
  const answer = read
    ? findEnd(file, filter, receiver, read)
    : sizes && (testAny(file, filter, sizes) ?? testAll(file, filter, receiver, sizes));
  const effects = callEffectsOf(file, predicate);
  if (!answer || isRunForEffect(effects) || isNamedForEffect(file, effects)) return undefined;
  if (effects.length > 0 && handsOnCollector(file, predicate)) return undefined;
  const call = `${answer.method}()`;
  const caveats = [unlessArray(file, receiver), unlessPure(effects, "the predicate"), ...answer.caveats];
  return {
    at: read ? placeOfRead(filter, read) : fromName(filter),
    messageId: answer.method === "findLast" ? "fromEnd" : "runsOn",
    data: { call, written: "filter" },
    rewrites: [{ label: `Use \`${call}\`.`, edits: answer.edits, caveats }],
  };
}

/** `filter(p)[0]` as a whole, or the read of the variable. Whether anything matches is another rule's question. */
function placeOfRead(filter: Call<Node>, { asked, holder, list }: EndRead): Located {
  const read = asked.find(({ kind }) => kind === "element")?.node ?? list;
  return holder || read.type === "ArrayPattern" ? read : fromName(filter, read);
}

type SizeTests = Questions<Node, SizeTest<Node>>;

/** A variable may hold the list or its length. */
function sizeTestsOf(file: ScriptFile, list: Node): SizeTests | undefined {
  const size = sizeTakenOf(file, list);
  if (size && list.parent?.type !== "ChainExpression") {
    const tests = questionsOfCount(file, size, (use) => sizeTestAt(file, use));
    return file.textOf(size).endsWith("length") && !(tests?.holder && isOptionalChain(list)) ? tests : undefined;
  }
  const { holder, asked } = questionsOf(file, list) ?? {};
  return asked?.every((question) => question.kind === "size") ? { holder, asked } : undefined;
}

function renamed(file: ScriptFile, { node, nameRange }: Call<Node>, method: string): Code {
  const isQuoted = /["']/.test(file.text.charAt(nameRange[0]));
  return primary(applyEdits(file.text, node.range, [{ range: nameRange, text: isQuoted ? `"${method}"` : method }]));
}

function testAny(file: ScriptFile, filter: Call<Node>, { holder, asked }: SizeTests): Answer | undefined {
  if (!asked.every(isEmptinessTest)) return undefined;
  const some = renamed(file, filter, "some");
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

function testAll(file: ScriptFile, filter: Call<Node>, list: Node, { holder, asked }: SizeTests): Answer | undefined {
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

function findEnd(file: ScriptFile, filter: Call<Node>, list: Node, read: EndRead): Answer | undefined {
  const method = read.end === "first" ? "find" : "findLast";
  if (file.target < (method === "find" ? 2015 : 2023)) return undefined;
  const match = firstMatchOf(file, filter);
  if (match && onlyMatchEvidenceOf(file, match)) return undefined;
  const reads = read.asked.filter(({ kind }) => kind === "element").map(({ node }) => node);
  const asserted = reads.filter((node) => !toleratesUndefined(file, node) && !isGuarded(file, read, node));
  const { edits, caveats } = readingElement(
    file,
    read,
    renamed(file, filter, method),
    namesOfMatch(read),
    (code, node) => (asserted.includes(node) ? primary(`${code.text}!`) : code),
  );
  const isNewlyUnchecked =
    !match && reads.some((node) => isTakenForGranted(file, node) && !isGuarded(file, read, node));
  const testsPresence = reads.length < read.asked.length;
  const mayMatchUndefined =
    testsPresence && typeOf(file, list).element().mayBeUndefined && !refusesUndefined(file, filter);
  return {
    method,
    edits,
    caveats: [
      ...caveats,
      unlessDense(file, list),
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
  return !!list && factsAt(file, read).some((fact) => isOwnTest(asked, fact) && showsElement(file, fact, list));
}

function isOwnTest(asked: EndRead["asked"], { test }: Fact<Node>): boolean {
  const own = asked.find(({ node }) => contains(node, test));
  return own?.kind === "size" && own.node.parent?.type !== "CallExpression";
}
