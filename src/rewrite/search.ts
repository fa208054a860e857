/** Puts one call in the place of a loop that searches. */

import { factsAt, inlinableReadOf } from "#analysis/flow";
import {
  type Answer,
  answerOf,
  evaluatedBy,
  flagBefore,
  type FlagState,
  idleFlagOf,
  isOnlyTested,
  mayOutlive,
  missOf,
  nestedWalksOf,
  preambleOf,
  type Search,
  testsOf,
  type ValueKinds,
} from "#analysis/loops";
import {
  booleanOf,
  contains,
  type Located,
  lyingIn,
  placeOf,
  precedes,
  type Reader,
  span,
  type Variable,
} from "#analysis/syntax";
import { type Code, write } from "./code.ts";
import type { Edit } from "./edit.ts";
import { removeStatements } from "./layout.ts";
import type { Printer } from "./printer.ts";
import type { Rewrite } from "./rewrite.ts";
import { asCondition, guardedFlagOf } from "./search-condition.ts";
import type { Steps } from "./steps.ts";
import { type Caveat, type Caveats, suggestOnly } from "./verdict.ts";

export interface SearchCall {
  readonly method: string;
  readonly code: Code;
  readonly imports?: readonly Edit[];
  readonly caveats?: Caveats;
}

/** A language's calls. Each is missing where the loop reads better than it would. */
export interface SearchLanguage<N extends Located> extends ValueKinds<N> {
  readonly reader: Reader<N>;
  readonly steps: Steps<N>;
  readonly printer: Printer<N>;
  semicolon(): string;
  /** A call that is true when there is a match, or with `wanted` false, when there is none. */
  test(printer: Printer<N>, search: Search<N>, wanted: boolean): SearchCall | undefined;
  /** Whether the answer is the element under a form of the language's own, such as a pattern's variable. */
  findsElement?(search: Search<N>): boolean;
  /** A call that gives the answer, or else the value of a miss. */
  pick(
    printer: Printer<N>,
    search: Search<N>,
    answer: Answer<N>,
    miss: { value: N | undefined } | undefined,
  ): SearchCall | undefined;
  /** Whether a local means the same as its initializer, wherever it is read. */
  mayInline?(local: Variable<N>): boolean;
}

export interface SearchRewrite extends Rewrite {
  readonly method: string;
  /** The call only becomes the test of an `if`, which is little plainer than the loop. */
  readonly keepsIf?: boolean;
}

const LONGEST_PREDICATE = 90;

export function rewriteSearch<N extends Located>(
  language: SearchLanguage<N>,
  search: Search<N>,
): SearchRewrite | undefined {
  const { reader } = language;
  const printer = printerFor(language, search);
  if (!printer) return undefined;
  const answer: Answer<N> = language.findsElement?.(search) ? { kind: "element" } : answerOf(reader, search);
  const miss = missOf(reader, search);
  const found = typeof search.found === "boolean" ? search.found : booleanOf(reader, search.found);
  const idle = search.sink.kind === "return" ? idleFlagOf(reader, miss?.value, search.statement) : undefined;
  const missed = idle?.value ?? booleanOf(reader, miss?.value);
  const isWhole = answer.kind !== "fixed" || (found !== undefined && missed === !found);
  const unset = isWhole ? undefined : unsetFlagOf(language, search, found);
  const call =
    answer.kind === "fixed"
      ? language.test(printer, search, !(isWhole || unset) || !!found)
      : language.pick(printer, search, answer, miss);
  if (!call) return undefined;
  const denial = answer.kind === "fixed" && isWhole ? returnedDenialOf(language, search, call.code) : undefined;
  const opposite = denial && language.test(printer, search, !found);
  if (opposite)
    return finishSearch(reader, search, opposite, asValue(language, search, search.statement, opposite.code, denial));
  const whole = isWhole ? { at: search.statement, value: call.code } : guardedFlagOf(language, search, call.code);
  const guarded = whole || unset ? undefined : asCondition(language, search, call.code);
  const main = whole
    ? asValue(language, search, whole.at, whole.value)
    : unset
      ? asAssignment(language, search, unset, call.code)
      : guarded?.edits;
  const edits = main && idle && isWhole && answer.kind === "fixed" ? withoutStatement(reader, idle.by, main) : main;
  const caveats = [...(call.caveats ?? []), unlessBoolean(language, search)];
  return edits && { ...finishSearch(reader, search, { ...call, caveats }, edits), keepsIf: !!guarded?.keepsIf };
}

type UnsetFlag<N> = FlagState<N> & { readonly flag: Variable<N> };

/** The flag that a match sets, where it is known to have the other value until then. */
function unsetFlagOf<N extends Located>(
  language: SearchLanguage<N>,
  { sink, statement }: Search<N>,
  found: boolean | undefined,
): UnsetFlag<N> | undefined {
  if (sink.kind !== "variable" || found === undefined || lyingIn(sink.variable.writes, statement).length > 1)
    return undefined;
  const state = flagBefore(language.reader, language, sink.variable, statement);
  return state?.value === !found ? { ...state, flag: sink.variable } : undefined;
}

/** `flag = value`, which takes in a `flag = false` just before the loop and a `return flag` just after it. */
function asAssignment<N extends Located>(
  language: SearchLanguage<N>,
  { statement }: Search<N>,
  { flag, by }: UnsetFlag<N>,
  value: Code,
): Edit[] {
  const [{ reader, steps }, semicolon] = [language, language.semicolon()];
  const place = mayOutlive(reader, flag, statement) ? undefined : placeOf(reader, statement);
  const isReset = !!place && reader.statementOf(by).kind === "expression" && touches(reader, by, statement);
  const next = place?.statement === statement ? place.siblings[place.index + 1] : undefined;
  const view = next && touches(reader, statement, next) ? reader.statementOf(next) : undefined;
  const isReturned =
    view?.kind === "return" &&
    !!view.value &&
    reader.textOf(view.value) === flag.name &&
    flag.reads.length > 1 &&
    language.isBoolean(view.value);
  const code = isReturned ? write`return ${value}${semicolon}` : write`${flag.name} = ${value}${semicolon}`;
  return [steps.putStatement(span(isReset ? by : statement, isReturned ? next! : statement), statement, code)];
}

/** Also drops an earlier statement, by widening the first edit where nothing stands between them. */
function withoutStatement<N extends Located>(reader: Reader<N>, statement: N, edits: readonly Edit[]): Edit[] {
  const [first, ...others] = edits;
  return first && touches(reader, statement, first)
    ? [{ ...first, range: span(statement, first).range }, ...others]
    : [...removeStatements(reader.text, [statement], edits), ...edits];
}

/** `!found`, where returning that is all that the flag is for. */
function returnedDenialOf<N extends Located>(
  { steps }: SearchLanguage<N>,
  { sink, statement }: Search<N>,
  value: Code,
): string | undefined {
  if (sink.kind !== "variable" || !sink.variable.statement) return undefined;
  const { variable } = sink;
  const denial = `!${variable.name}`;
  return steps.returnAfter(variable, statement, denial) && steps.declaration(variable, value, statement)
    ? denial
    : undefined;
}

/** `any ||= x.count` ends as a number, where the call gives `true`. */
function unlessBoolean<N extends Located>(
  language: SearchLanguage<N>,
  { accumulated, sink, statement }: Search<N>,
): Caveat | undefined {
  if (!accumulated || sink.kind !== "variable" || language.isBoolean(accumulated)) return undefined;
  const { name, reads } = sink.variable;
  return reads.every((read) => contains(statement, read) || isOnlyTested(language.reader, read))
    ? undefined
    : suggestOnly(`\`${name}\` is then a boolean, not the test's own value.`);
}

/** The printer for a search's tests, with the body's locals written out; none where a callback would be too much to read. */
export function printerFor<N extends Located>(
  language: SearchLanguage<N>,
  { locals, predicate }: Search<N>,
): Printer<N> | undefined {
  const { reader } = language;
  const written = evaluatedBy(predicate, locals)
    .map((test) => reader.textOf(test))
    .join(" && ");
  if (written.length > LONGEST_PREDICATE || /[\r\n]/.test(written) || nestedWalksOf(predicate).length > 1)
    return undefined;
  const canBeInlined = (local: Variable<N>): boolean => {
    const { initializer, reads, writes, declarator } = local;
    const [first] = reads;
    if (!initializer || !first || writes.length > 0 || language.mayInline?.(local) === false) return false;
    if (reader.effectsOf(initializer).length > 0) return locals.length === 1 && !!inlinableReadOf(reader, local);
    // It must still be worked out for every element that it was before, and to the same value.
    const isAlwaysRead =
      !factsAt(reader, first).some(({ test }) => precedes(declarator, test)) &&
      reader.functionOf(first) === reader.functionOf(declarator);
    const isSteady = testsOf(predicate).every(
      (test) =>
        reader.effectsOf(test).length === 0 ||
        (reads.length === 1 && reader.effectsOf(test).every(({ node }) => contains(node, first))),
    );
    const isInInnerLoop = nestedWalksOf(predicate).some(
      ({ body }) => !contains(body, declarator) && reads.some((read) => contains(body, read)),
    );
    return (
      isAlwaysRead &&
      isSteady &&
      !isInInnerLoop &&
      (reads.length === 1 || (reader.expressionOf(initializer).kind === "member" && !reader.callOf(initializer)))
    );
  };
  return locals.every(canBeInlined) ? language.printer : undefined;
}

export function finishSearch<N extends Located>(
  reader: Reader<N>,
  { walk }: Search<N>,
  call: SearchCall,
  edits: readonly Edit[],
): SearchRewrite {
  return {
    method: call.method,
    label: `Use \`${call.method}()\`.`,
    edits: [...(call.imports ?? []), ...removeStatements(reader.text, preambleOf(reader, walk), edits), ...edits],
    caveats: [...(call.caveats ?? []), ...(call.code.caveats ?? [])],
  };
}

function asValue<N extends Located>(
  language: SearchLanguage<N>,
  { sink }: Search<N>,
  statement: N,
  value: Code,
  denial?: string,
): Edit[] {
  const [{ reader, steps }, semicolon] = [language, language.semicolon()];
  const put = (place: Located, code: Code): Edit => steps.putStatement(place, statement, code);
  const returned = write`return ${value}${semicolon}`;
  if (sink.kind === "return") return [put(span(statement, sink.miss ?? statement), returned)];
  const { variable } = sink;
  const declared = steps.declaration(variable, value, statement);
  if (!declared || !variable.statement) return [put(statement, write`${variable.name} = ${value}${semicolon}`)];
  const returning = steps.returnAfter(variable, statement, denial, value);
  const [last, code] = returning ? [returning, returned] : [statement, declared];
  return withoutStatement(reader, variable.statement, [put(span(statement, last), code)]);
}

function touches<N extends Located>({ text }: Reader<N>, earlier: Located, later: Located): boolean {
  return text.slice(earlier.range[1], later.range[0]).trim() === "";
}
