/** Decides whether a comparator keeps the contract of sorting. Where it cannot tell, it finds nothing. */

import { returnsOf } from "#analysis/flow";
import type { Located, Reader } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import {
  leavesInPlace,
  needsHugeKeys,
  needsMissingKey,
  needsNullElements,
  needsRarePair,
  needsTie,
  needsTwoKinds,
} from "./circumstances.ts";
import { constantSignOf } from "./constant-comparator.ts";
import type { Comparator, Dialect } from "./dialect.ts";
import { domainsOf } from "./domains.ts";
import { mayHaveHiddenLinks, mismatchesIn, multipliesAcross, opposedIn } from "./hidden-links.ts";
import { type Counterexample, counterexampleTo, type Law } from "./laws.ts";
import { lopsidedSiteOf } from "./lopsided.ts";
import { Lowering, type Site } from "./lowering.ts";
import { isMeasure } from "./measures.ts";
import {
  EQUALITIES,
  isOfOneArgument,
  isOperation,
  NOTHING,
  outcomesOf,
  partsOf,
  RELATIONS,
  Sides,
  type Term,
  THREE_WAYS,
} from "./term.ts";
import { usagesOf } from "./usage.ts";

type Defect<N> =
  | { kind: "random" }
  | { kind: "boolean"; counterexample: Counterexample | undefined }
  | { kind: "unread"; position: number; counterexample: Counterexample | undefined }
  | { kind: "same-side" | "lopsided"; site: Site<N> }
  | { kind: "measure" }
  /** A minor one does no harm, or only on data that nothing in the code points to. */
  | { kind: "breach"; counterexample: Counterexample; isMinor: boolean };

export interface Diagnosis<N> {
  readonly comparator: Comparator<N>;
  readonly defect: Defect<N>;
  readonly result: Term;
  readonly sites: readonly Site<N>[];
  readonly helpers: ReadonlySet<N>;
  readonly termOf: (node: N) => Term | undefined;
}

/** The broken ones of a file's comparators, without those that only pass on the fault of another. */
export function diagnoseAll<N extends Located>(
  comparators: readonly Comparator<N>[],
  dialectFor: (comparator: Comparator<N>) => Dialect<N>,
): Diagnosis<N>[] {
  const diagnoses = comparators.flatMap((comparator) => diagnose(dialectFor(comparator), comparator) ?? []);
  const broken = new Set(diagnoses.map(({ comparator }) => comparator.callback.node));
  return diagnoses.filter(({ helpers }) => ![...helpers].some((helper) => broken.has(helper)));
}

function diagnose<N extends Located>(dialect: Dialect<N>, comparator: Comparator<N>): Diagnosis<N> | undefined {
  const lowering = new Lowering(dialect);
  const result = neverReturns(dialect.reader, comparator) ? NOTHING : lowering.lowerComparator(comparator);
  if (isPlainlySound(result)) return undefined;
  const defect = lowering.isRandom(result) ? { kind: "random" as const } : defectOf(lowering, comparator, result);
  if (!defect || constantSignOf(dialect.reader, comparator.callback) !== undefined) return undefined;
  const { sites, helpers } = lowering;
  return { comparator, defect, result, sites, helpers, termOf: (node) => lowering.termOf(node) };
}

/** `(a, b) => { compare(a, b); }`, whatever the call does. */
function neverReturns<N extends Located>(reader: Reader<N>, { callback }: Comparator<N>): boolean {
  return (
    !callback.result && !/\b(?:return|throw)\b/.test(reader.textOf(callback.body)) && callback.parameters.length > 0
  );
}

/** `a.x - b.x || b.y.localeCompare(a.y)`: most comparators are this, and need no search. */
function isPlainlySound(result: Term): boolean {
  const links = partsOf(result, (term) => (isOperation(term, ["or"]) ? term.operands : []));
  return links.every((link) => {
    const pair = isOperation(link, THREE_WAYS) ? opposedIn(link) : undefined;
    return isOperation(link, ["or"]) || (!!pair && pair[0].id === pair[1].id);
  });
}

function defectOf<N extends Located>(
  lowering: Lowering<N>,
  comparator: Comparator<N>,
  result: Term,
): Defect<N> | undefined {
  const { dialect } = lowering;
  const site = lowering.sites.find(({ term }) => comparesWithItself(term));
  if (site) return { kind: "same-side", site };
  if (result.sides === Sides.none && !outcomesOf(result).some(({ kind }) => kind === "nothing")) return undefined;
  const counterexample = counterexampleOf(result, comparator, dialect.hasTruthiness);
  const position = unreadPositionOf(dialect, comparator);
  if (position !== undefined && (counterexample || !comparator.isMethod))
    return { kind: "unread", position, counterexample };
  const { result: returned } = comparator.callback;
  const isAlwaysBoolean = outcomesOf(result).every(isBoolean) || (!!returned && dialect.typeOf(returned) === "boolean");
  if (isAlwaysBoolean || counterexample?.answers.some(({ value }) => typeof value === "boolean"))
    return { kind: "boolean", counterexample };
  if (isMeasure(dialect, comparator)) return { kind: "measure" };
  if (!counterexample) {
    const lopsided = lopsidedSiteOf(result, lowering.sites);
    return lopsided && { kind: "lopsided", site: lopsided };
  }
  const isGrave = (found: Counterexample): boolean =>
    // Only Java's sort throws on a broken order.
    !isMinor(lowering, comparator, result, found) && !(dialect.hasTruthiness && needsMissingKey(found));
  const grave = isGrave(counterexample)
    ? counterexample
    : counterexampleOf(result, comparator, dialect.hasTruthiness, isGrave);
  return { kind: "breach", counterexample: grave ?? counterexample, isMinor: !grave };
}

function isMinor<N extends Located>(
  { reader, helpers }: Lowering<N>,
  { bearsMissingTie, callback }: Comparator<N>,
  result: Term,
  counterexample: Counterexample,
): boolean {
  // A script's sort takes a missing result for a tie.
  if (counterexample.law === "result") return outcomesOf(result).some(({ kind }) => kind !== "nothing");
  if (needsHugeKeys(counterexample))
    return ![callback.body, ...helpers].some((code) => says(reader.textOf(code), "exceeds-int"));
  if (needsRarePair(counterexample)) return true;
  if (needsTie(counterexample)) return bearsMissingTie || needsNullElements(counterexample);
  return bearsMissingTie && leavesInPlace(counterexample);
}

export function counterexampleOf(
  result: Term,
  comparator: Comparator<unknown>,
  hasTruthiness: boolean,
  isWanted: (counterexample: Counterexample) => boolean = () => true,
): Counterexample | undefined {
  const usages = usagesOf(result);
  if (mayHaveHiddenLinks(result, usages)) return undefined;
  // A `compareTo` that reads nothing of its objects is that of a sentinel, of which there is only one.
  if (comparator.isMethod && [...usages.values()].every(({ read }) => read.operands.length === 0)) return undefined;
  // The made-up values know nothing of their types, and would also take the branch that is for booleans.
  if (
    [...usages.values()].some(({ read, constants }) => read.key.name?.startsWith("typeof") && constants.has("boolean"))
  )
    return undefined;
  const domains = domainsOf(usages, comparator, hasTruthiness);
  // Two elements with equal keys show all that one compared with itself would, and they do meet in a sort.
  const laws: Law[] = multipliesAcross(result) ? ["swap"] : ["swap", "chain"];
  const accepts = (found: Counterexample): boolean =>
    !(comparator.meetsOneKind && needsTwoKinds(found)) && isWanted(found);
  if (outcomesOf(result).some(({ kind }) => kind === "nothing")) laws.push("result");
  for (const law of laws) {
    const counterexample = counterexampleTo(law, result, domains, accepts);
    if (counterexample)
      return (mismatchesIn(result).length > 0 && counterexampleTo("self", result, domains, accepts)) || counterexample;
  }
  return undefined;
}

/** `a.x !== a.x` is left out, as the test for `NaN`. */
function comparesWithItself(term: Term): boolean {
  if (!isOperation(term, [...RELATIONS, ...THREE_WAYS, "equals"])) return false;
  const [left, right] = term.operands as [Term, Term];
  return isOfOneArgument(term) && left.sides === right.sides && left.id === right.id;
}

function isBoolean(term: Term): boolean {
  const isTest = term.kind === "constant" ? typeof term.value === "boolean" : term.type === "boolean";
  return isTest || isOperation(term, [...EQUALITIES, ...RELATIONS, "not"]);
}

/** The argument that is never read, where the other one is. */
function unreadPositionOf<N extends Located>(
  dialect: Dialect<N>,
  { callback, isMethod }: Comparator<N>,
): number | undefined {
  const isRead = (index: number): boolean => {
    const parameter = callback.parameters[index];
    const variables = parameter?.variable ? [parameter.variable] : parameter ? dialect.variablesOf(parameter.node) : [];
    return variables.some(({ reads }) => reads.length > 0);
  };
  const [first, second] = isMethod ? [true, isRead(0)] : [isRead(0), isRead(1)];
  if (first === second || returnsOf(dialect.reader, callback).length === 0) return undefined;
  return first ? 1 : 0;
}
