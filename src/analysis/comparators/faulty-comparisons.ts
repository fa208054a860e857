/** Repairs of single expressions, for a comparator that is sound apart from them. */

import { contains, type Located, statementsOf, userOf } from "#analysis/syntax";
import { counterexampleOf, type Diagnosis } from "./check.ts";
import type { Dialect } from "./dialect.ts";
import { opposedIn } from "./hidden-links.ts";
import type { Criterion } from "./intent.ts";
import type { Site } from "./lowering.ts";
import {
  choice,
  constant,
  isOfOneArgument,
  isOperation,
  operation,
  outcomesOf,
  partsOf,
  RELATIONS,
  Sides,
  type Term,
} from "./term.ts";

/** An expression that was meant to compare by one key: `x > y`, `x > y ? 1 : -1` or `(int) (x - y)`. */
export interface FaultyComparison<N> {
  readonly node: N;
  readonly term: Term;
  readonly criterion: Criterion<N>;
}

const MOST_FAULTS = 8;

/** The faults that, once each gives all three answers, leave no counterexample against the comparator. */
export function faultyComparisonsOf<N extends Located>(
  dialect: Dialect<N>,
  diagnosis: Diagnosis<N>,
): FaultyComparison<N>[] | undefined {
  const { result, sites, comparator } = diagnosis;
  const faults = sites
    .filter(({ node }) => contains(comparator.callback.body, node))
    .flatMap((site) => faultAt(dialect, diagnosis, site) ?? []);
  const mends = (some: readonly FaultyComparison<N>[]): boolean => {
    const mended = replacing(result, new Map(some.map(({ term, criterion }) => [term, orderBy(criterion)])));
    return !counterexampleOf(mended, comparator, dialect.hasTruthiness);
  };
  if (faults.length === 0 || faults.length > MOST_FAULTS) return undefined;
  // A test that follows one for equality is sound as it stands, so one alone may do.
  return [...faults.toReversed().map((fault) => [fault]), faults].find(mends);
}

function faultAt<N extends Located>(
  { reader }: Dialect<N>,
  { result, sites }: Diagnosis<N>,
  site: Site<N>,
): FaultyComparison<N> | undefined {
  const [key, other] = opposedIn(site.term) ?? [];
  const user = userOf(reader, site.node);
  if (!key || key.id !== other?.id || !user) return undefined;
  const isFirstOnLeft = site.term.operands[0]?.sides === Sides.first;
  const fault = (node: N, term: Term, growsWithLeft: boolean): FaultyComparison<N> => ({
    node,
    term,
    criterion: { key, site, isDescending: growsWithLeft !== isFirstOnLeft },
  });
  if (isOperation(site.term, ["-"])) {
    const cut = sites.find(
      ({ term }) => isOperation(term, ["wrap", "trunc", "round"]) && term.operands[0] === site.term,
    );
    return cut && reader.unwrap(cut.operands[0]!) === site.node ? fault(cut.node, cut.term, true) : undefined;
  }
  if (!isOperation(site.term, RELATIONS)) return undefined;
  const asksGreater = isOperation(site.term, [">", ">="]);
  const isReturned = reader.statementOf(user).kind === "return" || reader.expressionOf(user).kind === "choice";
  if (isReturned && outcomesOf(result).includes(site.term)) return fault(site.node, site.term, asksGreater);
  const ternary = partsOf(result).find((part) => isOperation(part, ["choice"]) && part.operands[0] === site.term);
  const [then, otherwise] =
    ternary?.operands.slice(1).map((branch) => branch.kind === "constant" && branch.value) ?? [];
  if (!ternary || reader.expressionOf(user).kind !== "choice") return undefined;
  if (typeof then !== "number" || typeof otherwise !== "number") return undefined;
  return fault(user, ternary, asksGreater === then > otherwise);
}

/** `if (!a.x) return 1; if (!b.x) return -1;`, where a tie for the case that both tests hold is all that is missing. */
export function mirroredGuardsOf<N extends Located>(
  { reader, hasTruthiness }: Dialect<N>,
  { result, comparator, termOf }: Diagnosis<N>,
): { statement: N; tests: N[] }[] {
  const guards = statementsOf(reader, comparator.callback.body).map((statement) => {
    const view = reader.statementOf(statement);
    const term = view.kind === "if" ? termOf(view.test) : undefined;
    return view.kind === "if" && term && isOfOneArgument(term) ? { statement, view, term } : undefined;
  });
  const pairs = guards.flatMap((guard, index) => {
    const next = guards[index + 1];
    return guard && next && guard.term.id === next.term.id && guard.term.sides !== next.term.sides
      ? [[guard, next] as const]
      : [];
  });
  const mended = pairs.reduceRight((term, [first, second]) => {
    const exit = partsOf(term).find((part) => isOperation(part, ["choice"]) && part.operands[0] === first.term);
    const tie = exit && choice(operation("and", first.term, second.term), constant(0), exit);
    return tie ? replacing(term, new Map([[exit, tie]])) : term;
  }, result);
  if (mended === result || counterexampleOf(mended, comparator, hasTruthiness)) return [];
  return pairs.map(([first, second]) => ({ statement: first.statement, tests: [first.view.test, second.view.test] }));
}

function orderBy({ site, isDescending }: Criterion<unknown>): Term {
  const [first, second] = opposedIn(site!.term)!;
  return isDescending ? operation("order", second, first) : operation("order", first, second);
}

function replacing(term: Term, replaced: Map<Term, Term>): Term {
  if (term.kind !== "operation" || term.sides !== Sides.both) return term;
  if (!replaced.has(term))
    replaced.set(term, { ...term, operands: term.operands.map((part) => replacing(part, replaced)) });
  return replaced.get(term)!;
}
