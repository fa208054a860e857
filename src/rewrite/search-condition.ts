/** A search whose match only triggers a statement, as `if (call) statement`. */

import type { Search, ValueKinds } from "#analysis/loops";
import { booleanOf, contains, type Located, placeOf, type Reader, span, statementsOf } from "#analysis/syntax";
import { binary, type Code, madeOf, write } from "./code.ts";
import type { Edit } from "./edit.ts";
import { usesBraces } from "./habits.ts";
import { indentAt, linesAt, startsLine } from "./layout.ts";
import type { Steps } from "./steps.ts";

interface ConditionLanguage<N extends Located> extends ValueKinds<N> {
  readonly reader: Reader<N>;
  readonly steps: Steps<N>;
  semicolon(): string;
}

const LONGEST_TEST = 120;
const LONGEST_ONE_LINE_IF = 100;

export function asCondition<N extends Located>(
  language: ConditionLanguage<N>,
  { statement, action, found, walk }: Search<N>,
  call: Code,
): { edits: Edit[]; keepsIf: boolean } | undefined {
  const { reader, steps } = language;
  const { text } = reader;
  const body = reader.textOf(action);
  const isStatement = reader.statementOf(action).kind !== "other";
  if (placeOf(reader, statement)?.statement !== statement || typeof found === "boolean" || !isStatement)
    return undefined;
  if (/[\r\n]/.test(body + call.text) || indentAt(text, statement.range[0]).length + call.text.length > LONGEST_TEST)
    return undefined;

  const guard = guardAround(reader, statement);
  const at = guard?.node ?? statement;
  const test = guard ? binary(steps.printer.code(guard.test), "&&", call) : call;
  const miss = guard && language.isBoolean(guard.test) && isReturnOf(reader, action, true) && nextAfter(reader, at);
  if (miss && isReturnOf(reader, miss, false)) {
    return {
      edits: [steps.putStatement(span(at, miss), statement, write`return ${test}${language.semicolon()}`)],
      keepsIf: false,
    };
  }

  const head = `if (${test.text})`;
  const hasBraces = placeOf(reader, action)?.statement === action || (!!guard && usesBraces(text));
  const width = indentAt(text, at.range[0]).length + head.length + body.length;
  const staysOnLine = !hasBraces && !startsLine(text, action.range[0]) && width < LONGEST_ONE_LINE_IF;
  const opensOnOwnLine = reader.statementOf(walk.body).kind === "block" && startsLine(text, walk.body.range[0]);
  const lines = staysOnLine
    ? [`${head} ${body}`]
    : [...(opensOnOwnLine ? [head, "{"] : [`${head} {`]), `\t${body}`, "}"];
  return {
    edits: [steps.putStatement(at, statement, madeOf([test], linesAt(text, at.range[0], lines)))],
    keepsIf: true,
  };
}

/** `found = false; if (guard) { loop }`: the flag's value, and the `if` that it takes the place of. */
export function guardedFlagOf<N extends Located>(
  language: ConditionLanguage<N>,
  { statement, sink, found }: Search<N>,
  call: Code,
): { at: N; value: Code } | undefined {
  const { reader, steps } = language;
  const guard = guardAround(reader, statement);
  if (!guard || sink.kind !== "variable" || !language.isBoolean(guard.test)) return undefined;
  const { initializer, reads, writes, statement: declaration } = sink.variable;
  const place = placeOf(reader, guard.node);
  const isFresh =
    place?.statement === guard.node &&
    !!declaration &&
    place.siblings.slice(0, place.index).includes(declaration) &&
    !reads.some((read) => contains(guard.test, read)) &&
    writes.every((site) => contains(statement, site));
  const raises =
    booleanOf(reader, initializer) === false && (typeof found === "boolean" ? found : booleanOf(reader, found));
  return isFresh && raises ? { at: guard.node, value: binary(steps.printer.code(guard.test), "&&", call) } : undefined;
}

/** The `if` without an `else` that holds nothing but the loop. */
function guardAround<N extends Located>(reader: Reader<N>, loop: N): { node: N; test: N } | undefined {
  const block = reader.parentOf(loop)!;
  const node = reader.parentOf(block);
  const view = node && reader.statementOf(node);
  if (!node || view?.kind !== "if" || view.otherwise || view.then !== block) return undefined;
  const isAlone = statementsOf(reader, block).length === 1 && !/[\r\n]/.test(reader.textOf(view.test));
  return isAlone ? { node, test: view.test } : undefined;
}

function nextAfter<N extends Located>(reader: Reader<N>, statement: N): N | undefined {
  const place = placeOf(reader, statement);
  return place?.statement === statement ? place.siblings[place.index + 1] : undefined;
}

function isReturnOf<N extends Located>(reader: Reader<N>, statement: N, value: boolean): boolean {
  const view = reader.statementOf(statement);
  return view.kind === "return" && booleanOf(reader, view.value) === value;
}
