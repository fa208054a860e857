import { type Fact, factsFrom, knownAt } from "#analysis/flow";
import { isSamePredicate } from "#analysis/predicates";
import {
  type Call,
  callOn,
  type Located,
  originOf,
  placeOf,
  type Reader,
  statementsOf,
  subtreeOf,
  variableOf,
} from "#analysis/syntax";

/** Whether a test before the place has searched the list, with one of these predicates or for a value. */
export function isSearchedBefore<N extends Located>(
  reader: Reader<N>,
  list: N,
  predicates: readonly N[],
  at: N,
): boolean {
  const isSameSearch = (call: Call<N>, holds: boolean): boolean => {
    const [argument] = call.args;
    if (!argument || !isSearch(reader, call)) return false;
    const answersYesOrNo =
      reader.library.is(call, "quantifies", "seeks-value") && !reader.library.is(call, "finds-index");
    if (answersYesOrNo && holds === (call.name === "noneMatch")) return false;
    if (reader.library.is(call, "seeks-value")) return true;
    return predicates.some((predicate) => isSamePredicate(reader, predicate, argument));
  };
  return [...knownAt(reader, at), ...madeTrueBefore(reader, list, at)].some(({ test, holds }) =>
    mentionsOf(reader, test, list)
      .filter((mention) => mention !== list)
      .some((mention) =>
        [...callsFrom(reader, mention)].some((call) =>
          isSameSearch(call, call.node === test ? holds : call.name !== "noneMatch"),
        ),
      ),
  );
}

/** `if (!xs.some(p)) xs.push(x);` leaves the list as if its test had failed. */
function madeTrueBefore<N extends Located>(reader: Reader<N>, list: N, at: N): Fact<N>[] {
  const place = placeOf(reader, at);
  const previous = place?.siblings[place.index - 1];
  const guard = previous && reader.statementOf(previous);
  if (guard?.kind !== "if") return [];
  const appends = statementsOf(reader, guard.then).some((node) => {
    const statement = reader.statementOf(node);
    const change = statement.kind === "expression" ? reader.expressionOf(statement.expression) : undefined;
    return change?.kind === "append" && reader.same(change.target, list);
  });
  return appends ? factsFrom(reader, guard.test, false) : [];
}

/** A call that looks for an element which passes a test, or equals a value. */
function isSearch<N extends Located>({ library }: Reader<N>, call: Call<N>): boolean {
  if (call.name === "every" || call.name === "allMatch") return false;
  return call.name === "filter" || library.is(call, "quantifies", "finds", "finds-index", "seeks-value");
}

/** The places where a test reads the list, itself or through the constants that it reads. */
function mentionsOf<N extends Located>(reader: Reader<N>, test: N, list: N): N[] {
  const text = reader.textOf(list);
  const origins = [...subtreeOf(reader, test)].flatMap((part) =>
    variableOf(reader, part) ? [originOf(reader, part)] : [],
  );
  return [test, ...origins]
    .filter((root) => reader.textOf(root).includes(text))
    .flatMap((root) =>
      [...subtreeOf(reader, root)].filter((part) => reader.textOf(part) === text && reader.same(part, list)),
    );
}

function* callsFrom<N extends Located>(reader: Reader<N>, start: N): Generator<Call<N>> {
  for (let call = callOn(reader, start); call; call = callOn(reader, call.node)) yield call;
}
