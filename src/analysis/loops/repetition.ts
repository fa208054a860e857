/** What makes a piece of code run again and again. */

import { mayAdd } from "#analysis/flow";
import {
  ancestorsOf,
  type Call,
  callGiven,
  callOn,
  contains,
  type Located,
  numberOf,
  originOf,
  placeOf,
  type Reader,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { walkOf } from "./walk.ts";

export interface Repetition<N> {
  /** The loop or the callback: what it declares is new on each pass. */
  readonly scope: N;
  readonly body: N;
  /** The call that is given the callback. */
  readonly call: Call<N> | undefined;
  /** The list, where there is a pass for each element of one. */
  readonly source: N | undefined;
}

export interface RepetitionLanguage<N extends Located> {
  readonly reader: Reader<N>;
  /** What a call walks, if it calls this argument for each element. */
  walkedBy(call: Call<N>, argument: N): N | undefined;
  /** How many elements a literal or a factory lists. */
  listedCount(node: N): number | undefined;
}

/** Up to this many elements, a scan or a copy costs no more than what would replace it. */
const TINY = 16;

const LONGEST_TRAIL = 30;

/** The loops and callbacks around a node, innermost first, up to a function that may run at any time. */
export function* repetitionsAround<N extends Located>(
  language: RepetitionLanguage<N>,
  node: N,
): Generator<Repetition<N>> {
  const { reader } = language;
  let owner = reader.functionOf(node);
  for (const outer of ancestorsOf(reader, node)) {
    if (outer === owner) {
      const repetition = repetitionBy(language, outer);
      if (!repetition) return;
      yield repetition;
      owner = reader.functionOf(outer);
    } else if (reader.isLoop(outer)) {
      const loop = reader.statementOf(outer);
      const body = "body" in loop && loop.kind !== "block" ? loop.body : outer;
      if (!contains(body, node)) continue;
      const source = loop.kind === "for-each" ? loop.source : walkOf(reader, outer)?.source;
      yield { scope: outer, body, call: undefined, source };
    }
  }
}

/** The repetition of a function that stands as an argument of a call that walks a list. */
export function repetitionBy<N extends Located>(
  language: RepetitionLanguage<N>,
  callback: N,
): Repetition<N> | undefined {
  const { reader } = language;
  const call = callGiven(reader, callback);
  const source = call && language.walkedBy(call, callback);
  return source && { scope: callback, body: reader.callbackOf(callback)?.body ?? callback, call, source };
}

/** Whether the loop is left once the step has run. */
export function endsAfter<N extends Located>(reader: Reader<N>, step: N, { scope, call }: Repetition<N>): boolean {
  const place = call ? undefined : placeOf(reader, step);
  const last = place && contains(scope, place.block) ? place.siblings.at(-1) : undefined;
  const jump = last && reader.statementOf(last);
  if (jump?.kind === "break") return !!jump.target && contains(jump.target, scope);
  return (jump?.kind === "return" || jump?.kind === "throw") && reader.functionOf(step) === reader.functionOf(scope);
}

/** Whether the code shows that there are only a few passes. */
export function isBrief<N extends Located>(language: RepetitionLanguage<N>, { scope, source }: Repetition<N>): boolean {
  if (source) return isTiny(language, source);
  const { reader } = language;
  const loop = reader.statementOf(scope);
  const test = loop.kind === "for" && loop.test ? reader.expressionOf(loop.test) : undefined;
  if (test?.kind !== "compare") return false;
  const bounds = [test.left, test.right].map((side) => numberOf(reader, variableOf(reader, side)?.initializer ?? side));
  const [start, end] = bounds;
  return start !== undefined && end !== undefined && Math.abs(end - start) <= TINY;
}

/** Whether a list is written out, cut to a few elements, or named as a constant that the file does not show. */
export function isTiny<N extends Located>(language: RepetitionLanguage<N>, list: N): boolean {
  const { reader } = language;
  let node: N | undefined = list;
  for (let steps = 0; node && steps < LONGEST_TRAIL; steps++) {
    const count = language.listedCount(node);
    if (count !== undefined) return count > 0 && count <= TINY;
    const variable: Variable<N> | undefined = variableOf(reader, node);
    const call: Call<N> | undefined = reader.callOf(node);
    if (variable?.initializer) {
      node = mayGrow(reader, variable) ? undefined : variable.initializer;
    } else if (!call) {
      return /(?:^|\.)[A-Z][A-Z\d_]+$/.test(reader.textOf(node));
    } else if (cutsToFew(reader, call)) {
      return true;
    } else {
      node = atLeastAsLongAs(reader, call);
    }
  }
  return false;
}

/** The list that a call's result is made from, where it has no more elements than that. */
function atLeastAsLongAs<N extends Located>(reader: Reader<N>, call: Call<N>): N | undefined {
  if (call.args[0] && reader.library.is(call, "of-argument")) return call.args[0];
  return call.name === "collect" || reader.library.is(call, "keeps-size", "keeps-elements") ? call.receiver : undefined;
}

function mayGrow<N extends Located>(reader: Reader<N>, { reads, writes }: Variable<N>): boolean {
  return writes.length > 0 || reads.some((read) => mayAdd(reader, callOn(reader, read)));
}

/** `slice(0, 3)`, `slice(-3)`, `limit(3)`, `range(0, 3)` */
function cutsToFew<N extends Located>(reader: Reader<N>, { name, args }: Call<N>): boolean {
  const isCutFromStart = name === "skip" || name === "drop";
  if (!name.startsWith("range") && (!reader.library.is(name, "cuts") || isCutFromStart)) return false;
  const bound = args.at(-1);
  const last = bound && numberOf(reader, originOf(reader, bound));
  if (last === undefined) return false;
  const count = name === "slice" && args.length === 1 ? -last : last;
  return count > 0 && count <= TINY;
}
