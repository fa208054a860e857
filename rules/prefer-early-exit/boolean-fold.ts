import {
  booleanOf,
  type Callback,
  type Located,
  lyingIn,
  type Reader,
  statementsOf,
  variableOf,
} from "#analysis/syntax";
import type { Code, Printer } from "#rewrite";

interface BooleanFold<N> {
  /** The answer that no later element can change: `true` for "some", `false` for "every". */
  readonly settled: boolean;
  /** The outcome of the test that settles it. */
  readonly holds: boolean;
  readonly test: N;
  /** Whether the test's own value becomes the answer, so that it must be a boolean. */
  readonly keepsValue: boolean;
  /** Whether the test still runs once the answer is settled. */
  readonly alwaysRuns: boolean;
}

/** `(any, x) => any || test`, `(all, x) => (test ? all : false)`, and the same with `if`. */
export function booleanFoldOf<N extends Located>(
  reader: Reader<N>,
  seed: N,
  reducer: Callback<N>,
): BooleanFold<N> | undefined {
  const accumulator = reducer.parameters[0]?.variable;
  const initial = booleanOf(reader, seed);
  if (!accumulator || initial === undefined || accumulator.writes.length > 0 || accumulator.reads.length !== 1)
    return undefined;
  const settled = !initial;
  const isAccumulator = (node: N): boolean => variableOf(reader, node) === accumulator;
  const joined = reducer.result && reader.expressionOf(reducer.result);
  if (joined?.kind === (settled ? "or" : "and") && "left" in joined) {
    const isLeading = isAccumulator(joined.left);
    if (!isLeading && !isAccumulator(joined.right)) return undefined;
    return {
      settled,
      holds: settled,
      test: isLeading ? joined.right : joined.left,
      keepsValue: true,
      alwaysRuns: !isLeading,
    };
  }
  const choice = joined?.kind === "choice" ? joined : choiceOf(reader, reducer.body);
  if (!choice) return undefined;
  const { test, then, otherwise } = choice;
  if (isAccumulator(test)) {
    const [kept, next] = settled ? [then, otherwise] : [otherwise, then];
    return booleanOf(reader, kept) === settled
      ? { settled, holds: settled, test: next, keepsValue: true, alwaysRuns: false }
      : undefined;
  }
  const holds = isAccumulator(otherwise);
  const isFold = (holds || isAccumulator(then)) && booleanOf(reader, holds ? then : otherwise) === settled;
  return isFold && lyingIn(accumulator.reads, test).length === 0
    ? { settled, holds, test, keepsValue: false, alwaysRuns: true }
    : undefined;
}

/** `if (test) return a; return b;` */
function choiceOf<N extends Located>(reader: Reader<N>, body: N): { test: N; then: N; otherwise: N } | undefined {
  const [first, last, ...others] = statementsOf(reader, body);
  const branch = first && reader.statementOf(first);
  if (branch?.kind !== "if" || others.length > 0 || !!branch.otherwise === !!last) return undefined;
  const [then, otherwise] = [branch.then, branch.otherwise ?? last].map((node) => {
    const [only, ...more] = node ? statementsOf(reader, node) : [];
    const statement = only && more.length === 0 ? reader.statementOf(only) : undefined;
    return statement?.kind === "return" ? statement.value : undefined;
  });
  return then && otherwise && { test: branch.test, then, otherwise };
}

/** The test as "some" or "every" takes it. */
export function predicateOf<N extends Located>(printer: Printer<N>, { holds, settled, test }: BooleanFold<N>): Code {
  return holds === settled ? printer.code(test) : printer.negation(test);
}
