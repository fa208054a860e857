import {
  answerOf,
  evaluatedBy,
  headOf,
  type Samples,
  type Search,
  searchOf,
  type Settling,
  type Walk,
  walkOf,
} from "#analysis/loops";
import { type Located, lyingIn, numberOf, type Reader } from "#analysis/syntax";
import {
  type Caveats,
  type Edit,
  exitEdits,
  type ExitLanguage,
  isInSettledLoop,
  listed,
  type Rewrite,
  rewriteSearch,
  type SearchLanguage,
  type SearchRewrite,
  suggestOnly,
  verdictOf,
} from "#rewrite";
import type { Finding } from "#rule";
import { anyCounted } from "./counts.ts";
import type { MessageId } from "./messages.ts";

export interface LoopLanguage<N extends Located> extends SearchLanguage<N>, ExitLanguage<N> {
  readonly samples: Samples<N>;
  /** What walking less of a source may change; none where that is known to matter, as for a generator. */
  caveatsOfStopping(source: N): Caveats | undefined;
  /** A `forEach` call as a loop with these further edits to its body, where it can be one. */
  asLoop(statement: N, edits: readonly Edit[]): Omit<Rewrite, "label"> | undefined;
}

/** Edits that add a `break`, with a `forEach` made a loop for them. */
export function breaking<N extends Located>(
  language: LoopLanguage<N>,
  walk: Walk<N>,
  edits: readonly Edit[],
): Omit<Rewrite, "label"> | undefined {
  return walk.form === "callback" ? language.asLoop(walk.node, edits) : { edits, caveats: [] };
}

/** Leaving a loop of so few passes saves less than the test costs to read. */
const FEW_PASSES = 4;
const MOST_FLAGS = 4;
const MOST_COUNTS = 2;

export function settledLoop<N extends Located>(
  language: LoopLanguage<N>,
  settling: Settling<N>,
): Finding<MessageId> | undefined {
  const { reader } = language;
  const { loop, variables, sources } = settling;
  const stopping = sources.map((source) => language.caveatsOfStopping(source));
  if (!stopping.every((caveats) => !!caveats) || isInSettledLoop(language, loop)) return undefined;
  if (rarelySettles(settling)) return undefined;
  if (settling.nestedLoops.length === 0 && hasFewPasses(reader, loop)) return undefined;

  const walk = walkOf(reader, loop);
  const search = walk && searchOf(reader, walk);
  if (search?.stops) return undefined;
  const countsAny = variables.every(({ settled, settlesAtOnce }) => settled?.kind === "count" && settlesAtOnce);
  const counted = !search && countsAny ? anyCounted(language, loop) : undefined;
  const [question] = settling.questions.map((node) => reader.callOf(node)?.name);
  const assumption = !!question && suggestOnly(`This assumes that \`${question}()\` has no side effect.`);
  const found = search ? asCall(language, search, settling.questions) : counted;
  const call = found && { ...found, caveats: [assumption, ...found.caveats] };
  if (search && call && language.samples.allEqualCheckOf(search)) return undefined;
  const exit = withExit(language, settling, [assumption, ...stopping.flat()]);
  const remedy = call && isCallBest(reader, loop, call, exit) ? `${call.method}()` : "break";
  const counts = variables.filter(({ settled }) => settled?.kind === "count");
  const names = variables.map(({ variable }) => variable.name);
  return {
    at: headOf(reader, loop),
    messageId: "settled",
    data: dataOf(remedy === "break" && walk?.form === "callback" && !exit ? "some()" : remedy, names),
    rewrites: [call, exit],
    isPedantic:
      variables.length > 1 ||
      (!call && !exit) ||
      (remedy === "break" && (settling.nestedLoops.length + counts.length > 0 || walksProperties(reader, walk))),
  };
}

function dataOf(remedy: string, names: readonly string[]): Record<string, string> {
  return { remedy, names: `${listed(names.map((name) => `\`${name}\``))} ${names.length > 1 ? "are" : "is"}` };
}

/** The message names what `--fix` writes. A call that moves a comment is only suggested. */
function isCallBest<N extends Located>(reader: Reader<N>, loop: N, call: Rewrite, exit: Rewrite | undefined): boolean {
  const verdict = verdictOf(call.caveats);
  if (verdict === "report") return false;
  const isFix = verdict === "autofix" && lyingIn(reader.comments, loop).length === 0;
  return isFix || !exit || verdictOf(exit.caveats) !== "autofix";
}

/** Many results seldom settle together, and the test for that is longer than it is worth. */
function rarelySettles<N>({ variables }: Settling<N>): boolean {
  const counts = variables.filter(({ settled }) => settled?.kind === "count");
  return variables.length > MOST_FLAGS || counts.length > MOST_COUNTS;
}

/** `Object.keys(changes)` is short, and has been through every property before the loop starts. */
function walksProperties<N extends Located>(reader: Reader<N>, walk: Walk<N> | undefined): boolean {
  return !!walk && reader.textOf(walk.source).startsWith("Object.keys(");
}

/** `for (let axis = 0; axis < 3; axis++)` */
function hasFewPasses<N extends Located>(reader: Reader<N>, loop: N): boolean {
  const head = reader.statementOf(loop);
  const limit = head.kind === "for" && head.test ? reader.expressionOf(head.test) : undefined;
  if (head.kind !== "for" || limit?.kind !== "compare" || limit.operator !== "<") return false;
  const [start, end] = [head.declared[0]?.initializer, limit.right].map((node) => numberOf(reader, node));
  return start !== undefined && end !== undefined && end - start <= FEW_PASSES;
}

function asCall<N extends Located>(
  language: LoopLanguage<N>,
  search: Search<N>,
  questions: readonly N[],
): SearchRewrite | undefined {
  const { reader } = language;
  const isPure = evaluatedBy(search.predicate, search.locals).every((test) =>
    reader.effectsOf(test).every(({ node }) => questions.includes(node)),
  );
  return isPure && answerOf(reader, search).kind === "fixed" ? rewriteSearch(language, search) : undefined;
}

function withExit<N extends Located>(
  language: LoopLanguage<N>,
  settling: Settling<N>,
  caveats: Caveats,
): Rewrite | undefined {
  const head = language.reader.statementOf(settling.loop);
  const edits = exitEdits(language, settling);
  const label = "Leave the loop with `break`.";
  if (!edits || head.kind !== "for-each" || !head.callback) return edits && { label, edits, caveats };
  const loop = language.asLoop(settling.loop, edits);
  return loop && { label, ...loop, ...(verdictOf(loop.caveats) === "autofix" && { caveats }) };
}
