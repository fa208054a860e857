/** Adds the `break` that a settled loop lacks. Both languages write it alike. */

import { alwaysJumps, factsFrom } from "#analysis/flow";
import { type Settling, settlingOf, type SettlingVariable, type ValueKinds } from "#analysis/loops";
import { ancestorsOf, type Located, placeOf, type Reader, statementsOf, variableOf } from "#analysis/syntax";
import { binary, type Code, not, primary } from "./code.ts";
import { type Edit, insertAt, replace } from "./edit.ts";
import { usesBraces } from "./habits.ts";
import {
  indentAt,
  indentUnitOf,
  insertLinesAfter,
  insertLinesBefore,
  lineEndOf,
  linesAt,
  spansLines,
} from "./layout.ts";
import type { Printer } from "./printer.ts";

export interface ExitLanguage<N extends Located> extends ValueKinds<N> {
  readonly reader: Reader<N>;
  readonly printer: Printer<N>;
  semicolon(): string;
  /** Whether the compiler would refuse one of the loop's tests if a match of an earlier one left the loop. */
  needsEveryTest?(loop: N): boolean;
}

/** The edits that end a loop once it is settled, and the loops in it. One whose edits would clash waits for the next pass. */
export function exitEdits<N extends Located>(language: ExitLanguage<N>, settling: Settling<N>): Edit[] | undefined {
  const { reader } = language;
  const edits = ownExitEdits(language, settling);
  if (!edits) return undefined;
  const clashes = ({ range: [start, end] }: Edit): boolean =>
    edits.some(({ range }) => range[0] <= end && start <= range[1]);
  for (const loop of settling.nestedLoops) {
    const inner = reader.isLoop(loop) ? settlingOf(reader, language, loop) : undefined;
    const added = inner?.questions.every((node) => settling.questions.includes(node)) && ownExitEdits(language, inner);
    if (added && !added.some(clashes)) edits.push(...added);
  }
  return edits;
}

function ownExitEdits<N extends Located>(language: ExitLanguage<N>, settling: Settling<N>): Edit[] | undefined {
  const { reader } = language;
  const { variables, body } = settling;
  const [only] = variables;
  const exit = `break${language.semicolon()}`;
  const skip = only && variables.length === 1 ? skipOnceSettled(reader, body, only) : undefined;
  if (skip) return [replace(skip, exit)];
  if (
    only?.settlesAtOnce &&
    variables.length === 1 &&
    only.sites.every((site) => mayLeaveAfter(reader, settling, site)) &&
    !language.needsEveryTest?.(settling.loop)
  ) {
    return only.sites.flatMap((site) => leavingAfter(reader, site, exit, settling.loop));
  }
  const tests = variables.flatMap((tracked) => settledTestOf(language, tracked) ?? []);
  const [first, ...others] = tests;
  if (!first || tests.length < variables.length) return undefined;
  const test = others.reduce((all, next) => binary(all, "&&", next), first).text;
  const lines = usesBraces(reader.text) ? [`if (${test}) {`, `\t${exit}`, "}"] : [`if (${test}) ${exit}`];
  const [head] = statementsOf(reader, body);
  // Java refuses a statement after a `continue`, and a `continue` would skip it.
  const isSkipped =
    alwaysJumps(reader, body) ||
    variables.some(({ sites }) => sites.some((site) => /continue|break/.test(lastBeside(reader, site, settling.loop))));
  if (isSkipped && head && head !== body && settling.nestedLoops.length === 0)
    return [insertLinesBefore(reader.text, head, lines)];
  return alwaysJumps(reader, body) ? undefined : appended(reader, body, lines);
}

/** Whether a loop around this one is settled too, and so has the finding. */
export function isInSettledLoop<N extends Located>(language: ExitLanguage<N>, loop: N): boolean {
  const { reader } = language;
  let levels = 0;
  for (const outer of ancestorsOf(reader, loop)) {
    if (levels++ > 12) break;
    if (/for|while/.test(reader.statementOf(outer).kind) && settlingOf(reader, language, outer)) return true;
  }
  return false;
}

/** The jump of an opening `if (found) continue;`, which can be the `break`. */
function skipOnceSettled<N extends Located>(
  reader: Reader<N>,
  body: N,
  { variable, settled }: SettlingVariable<N>,
): N | undefined {
  const [head = body] = statementsOf(reader, body);
  const guard = reader.statementOf(head);
  const [jump, ...others] = guard.kind === "if" && !guard.otherwise ? statementsOf(reader, guard.then) : [];
  if (guard.kind !== "if" || !jump || others.length > 0 || !/^(?:continue|return);?$/.test(reader.textOf(jump)))
    return undefined;
  const [fact, ...more] = factsFrom(reader, guard.test, true);
  const saysSettled =
    settled?.kind === "guard"
      ? !!fact && reader.same(fact.test, settled.fact.test) && fact.holds === settled.fact.holds
      : settled?.kind === "flag" && variableOf(reader, fact?.test) === variable && fact?.holds === settled.value;
  return saysSettled && more.length === 0 ? jump : undefined;
}

/** The kind of the statement that ends a block. A bare `return` of the loop's callback is a `continue`. */
function lastBeside<N extends Located>(reader: Reader<N>, site: N, loop?: N): string {
  const place = placeOf(reader, site);
  const last = place?.statement === site ? place.siblings.at(-1) : undefined;
  if (!last) return "";
  const head = loop && reader.statementOf(loop);
  const isInCallback = head?.kind === "for-each" && !!head.callback && reader.functionOf(last) === head.callback;
  return isInCallback && /^return;?$/.test(reader.textOf(last)) ? "continue" : reader.statementOf(last).kind;
}

const BINDS_PATTERN = /\binstanceof\s+[^&|?]*?(?:[\w>\]]\s+[\w$]+\s*[)&|,]|[\w>\]]\s+[\w$]+$)/;

/** Whether a `break` at the end of the site's block leaves this loop, and skips nothing that matters. */
function mayLeaveAfter<N extends Located>(
  reader: Reader<N>,
  { loop, body, doesNothingElse }: Settling<N>,
  site: N,
): boolean {
  const own = placeOf(reader, site);
  const block = own?.statement === site ? own.block : site;
  if (block === body || (alwaysJumps(reader, block) && lastBeside(reader, site, loop) !== "continue")) return false;
  let inner = block;
  for (const outer of ancestorsOf(reader, block)) {
    if (outer === loop) return true;
    const statement = reader.statementOf(outer);
    // Once a branch jumps away, Java keeps the test's pattern variable in scope for the statements after the `if`.
    if (statement.kind === "if" && BINDS_PATTERN.test(reader.textOf(statement.test))) {
      const place = placeOf(reader, outer);
      if (place && place.index < place.siblings.length - 1) return false;
    }
    const isLast = statement.kind === "block" && (doesNothingElse || statement.body.at(-1) === inner);
    if (statement.kind !== "if" && !isLast && !isInHead(outer, body, loop)) return false;
    inner = outer;
  }
  return false;
}

/** The call and the callback between a `forEach` statement and its body. */
function isInHead(outer: Located, body: Located, loop: Located): boolean {
  return outer !== body && loop.range[0] <= outer.range[0] && outer.range[0] < body.range[0];
}

export function leavingAfter<N extends Located>(reader: Reader<N>, site: N, exit: string, loop?: N): Edit[] {
  const place = placeOf(reader, site);
  if (place?.statement !== site) return appended(reader, site, [exit]);
  const last = place.siblings.at(-1) ?? site;
  return lastBeside(reader, site, loop) === "continue" ? [replace(last, exit)] : appended(reader, place.block, [exit]);
}

/** Adds lines at the end of a block, or of a statement that stands in a block's place and so gets braces. */
function appended<N extends Located>(reader: Reader<N>, node: N, lines: readonly string[]): Edit[] {
  const { text } = reader;
  const last = statementsOf(reader, node).at(-1) ?? node;
  const [start, end] = node.range;
  if (last !== node) {
    if (spansLines(text, start, last.range[0]) || spansLines(text, last.range[1], end))
      return [insertLinesAfter(text, last, lines)];
    const separator = /[;}]/.test(text.charAt(last.range[1] - 1)) ? " " : "; ";
    return [insertAt(last.range[1], separator + lines.map((line) => line.trim()).join(" "))];
  }
  let headEnd = start;
  while (/\s/.test(text.charAt(headEnd - 1))) headEnd--;
  const owner = reader.parentOf(node) ?? node;
  const isAfterComment = reader.comments.some(({ range }) => range[1] >= headEnd && range[1] <= start);
  const anchor = isAfterComment
    ? owner.range[0]
    : text.slice(0, headEnd).endsWith("else")
      ? headEnd - 1
      : owner.range[0];
  const inside = lineEndOf(text) + indentAt(text, anchor) + indentUnitOf(text);
  const shift = spansLines(text, headEnd, start) ? "" : indentUnitOf(text);
  const moved = /`|"""/.test(reader.textOf(node))
    ? reader.textOf(node)
    : reader.textOf(node).replace(/[\r\n](?=[ \t]*\S)/g, `$&${shift}`);
  const trailing = /^[ \t]*\/\/.*/.exec(text.slice(end, end + 500))?.[0] ?? "";
  const closing = linesAt(text, anchor, ["", ...lines.map((line) => `\t${line}`), "}"]);
  const range = [isAfterComment ? start : headEnd, end + trailing.length] as const;
  return [{ range, text: `${isAfterComment ? "" : " "}{${inside}${moved}${trailing}${closing}` }];
}

function settledTestOf<N extends Located>(
  { printer }: ExitLanguage<N>,
  { variable, settled }: SettlingVariable<N>,
): Code | undefined {
  const name = primary(
    variable.kind === "shared" && variable.writes[0] ? printer.text(variable.writes[0]) : variable.name,
  );
  switch (settled?.kind) {
    case "flag":
      return settled.value ? name : not(name);
    case "guard":
      return settled.fact.holds ? printer.code(settled.fact.test) : printer.negation(settled.fact.test);
    case "count":
      return binary(
        name,
        settled.operator,
        typeof settled.bound === "number" ? primary(String(settled.bound)) : printer.code(settled.bound),
      );
    default:
      return undefined;
  }
}
