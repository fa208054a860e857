/** Whether a query for one row is repeated for each element of a list, where one query before the loop would do. */

import { conditionsWithin } from "#analysis/flow";
import { isFixedTable, isShortByName } from "#analysis/lists";
import {
  isBrief,
  jumpsOutOf,
  type Repetition,
  repetitionBy,
  type RepetitionLanguage,
  repetitionsAround,
} from "#analysis/loops";
import {
  ancestorsOf,
  type Call,
  callOn,
  contains,
  type Located,
  lyingIn,
  type Reader,
  subtreeOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

export interface Query<N> {
  /** The call, or a reference to the method, which is then its own criterion. */
  readonly node: N;
  /** The repository or model. */
  readonly store: N;
  readonly criteria: readonly Criterion<N>[];
}

export interface Criterion<N> {
  readonly value: N;
  /** The property that must equal the value. None where the value plays another part. */
  readonly key: string | undefined;
}

/** The one key that changes from pass to pass, and what repeats the query. */
export function perElement<N extends Located>(
  language: RepetitionLanguage<N>,
  query: Query<N>,
): { key: string; pass: Repetition<N> } | undefined {
  const { reader } = language;
  const { node, store, criteria } = query;
  for (const pass of reader.callOf(node) ? repetitionsAround(language, node) : [repetitionBy(language, node)]) {
    if (!pass) return undefined;
    const [varying, ...others] = criteria.filter(({ value }) => value === node || variesIn(reader, value, pass));
    if (!varying) continue;
    const { key, value } = varying;
    if (!key || others.length > 0 || variesIn(reader, store, pass) || !isKnownAhead(reader, value, pass)) break;
    if (!mayBeLong(language, pass) || stopsAtHit(reader, node, pass) || followsCacheMiss(reader, node, pass)) break;
    return mayWriteRow(reader, query, pass) ? undefined : { key, pass };
  }
  return undefined;
}

/** The parts of an expression, and of the values that the pass gives to the locals in it. */
function partsOf<N extends Located>(reader: Reader<N>, node: N, { body }: Repetition<N>): Set<N> {
  const parts = new Set(subtreeOf(reader, node));
  for (const part of parts) {
    const { initializer } = variableOf(reader, part) ?? {};
    if (initializer && contains(body, initializer))
      for (const inner of subtreeOf(reader, initializer)) parts.add(inner);
  }
  return parts;
}

function variesIn<N extends Located>(reader: Reader<N>, node: N, pass: Repetition<N>): boolean {
  return [...partsOf(reader, node, pass)].some((part) => {
    const { declarator, initializer, writes = [] } = variableOf(reader, part) ?? {};
    const isGiven = !!declarator && contains(pass.scope, declarator) && !initializer;
    return isGiven || lyingIn(writes, pass.scope).length > 0;
  });
}

/** Whether the keys could be listed before the loop: none rests on an earlier pass, or on another query. */
function isKnownAhead<N extends Located>(reader: Reader<N>, key: N, pass: Repetition<N>): boolean {
  if (key === pass.scope) return true;
  return [...partsOf(reader, key, pass)].every((part) => {
    const { writes = [] } = variableOf(reader, part) ?? {};
    return lyingIn(writes, pass.body).length === 0 && (!reader.callOf(part) || reader.effectsOf(part).length === 0);
  });
}

function mayBeLong<N extends Located>(language: RepetitionLanguage<N>, pass: Repetition<N>): boolean {
  const { reader } = language;
  const { source } = pass;
  return !!source && !isBrief(language, pass) && !isFixedTable(reader, source) && !isShortByName(reader, source);
}

/** A `throw` is no such stop, and neither is `allMatch`: when all is well, each element is asked for. */
function stopsAtHit<N extends Located>(reader: Reader<N>, node: N, { scope, body, call }: Repetition<N>): boolean {
  for (let step = call; step; step = callOn(reader, step.node)) {
    if (reader.library.is(step, "stops-early") && !says(step.name, "asks-of-all")) return true;
    if (!reader.library.is(step, "stage")) break;
  }
  if (call) return false;
  return jumpsOutOf(reader, { loop: scope, body, callback: undefined }).some(
    (jump) => jump.range[1] >= node.range[1] && /^(?:return|break)$/.test(reader.statementOf(jump).kind),
  );
}

/** `if (!cache.has(id))`, `if (known == null)` after `known = cache.get(id)`, and `cache.get(id) ?? …` */
function followsCacheMiss<N extends Located>(reader: Reader<N>, node: N, pass: Repetition<N>): boolean {
  const fallbacks = [...ancestorsOf(reader, node)].flatMap((outer) => {
    const view = reader.expressionOf(outer);
    if (view.kind === "assign") return view.operator === "=" ? [] : [view.target];
    return view.kind === "binary" && contains(view.right, node) ? [view.left] : [];
  });
  const tests = [...conditionsWithin(reader, node, pass.body).map(({ test }) => test), ...fallbacks];
  return tests.some((test) =>
    [...partsOf(reader, test, pass)].some((part) => {
      const [view, call] = [reader.expressionOf(part), reader.callOf(part)];
      const isLookup = says(call?.name, "reads-table") && call?.args.length === 1;
      const table = isLookup ? call.receiver : view.kind === "element" ? view.of : undefined;
      return !!table && !variesIn(reader, table, pass) && !isListOf(reader, pass, table);
    }),
  );
}

function isListOf<N extends Located>(reader: Reader<N>, { source }: Repetition<N>, node: N): boolean {
  return !!source && reader.same(source, node);
}

/** Get or create, or a change by query: a later pass may ask for that row. Saving the row that was read is neither. */
function mayWriteRow<N extends Located>(
  reader: Reader<N>,
  { node, store }: Query<N>,
  { body }: Repetition<N>,
): boolean {
  const around = [...ancestorsOf(reader, node)].filter((outer) => contains(body, outer));
  const row = around.map((outer) => holderOf(reader, outer)).find((holder) => holder);
  const isRow = (part: N): boolean => part === node || (!!row && variableOf(reader, part) === row);
  const mayBeNew = !row || row.writes.length > 1 || /\bnew\b/.test(reader.textOf(row.declarator));
  const restsOnRow = (write: Call<N>): boolean =>
    [...ancestorsOf(reader, write.node)].some((outer) => {
      const [view, fallback] = [reader.statementOf(outer), reader.callOf(outer)];
      const test = view.kind === "if" ? view.test : says(fallback?.name, "falls-back") ? fallback?.receiver : undefined;
      return !!test && contains(body, test) && [...subtreeOf(reader, test)].some(isRow);
    });
  return [...subtreeOf(reader, body)].some((part) => {
    const write = reader.callOf(part);
    const adds = says(write?.name, "adds-row");
    if (!write || (!adds && !says(write.name, "changes-row"))) return false;
    const isOfRow = [write.receiver, write.args[0]].some((each) => each && isRow(each));
    if (isOfRow) return mayBeNew || (!!row?.initializer && row.writes.length > 0);
    return (!!write.receiver && reader.same(write.receiver, store)) || (adds && restsOnRow(write));
  });
}

function holderOf<N extends Located>(reader: Reader<N>, node: N): Variable<N> | undefined {
  const view = reader.expressionOf(node);
  return view.kind === "assign" ? variableOf(reader, view.target) : reader.variableInitializedBy(node);
}
