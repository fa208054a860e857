/** A stream whose first few elements answer all that is asked of it. */

import { elementsNeededBy, isEmptinessTest, type Question, type Questions } from "#analysis/lists";
import { precedes, variableOf } from "#analysis/syntax";
import { effectsOfSteps, hasPlainSource, insertStageBefore, openerOf } from "#java/idioms";
import { streamMethods } from "#java/library";
import { isIntegral, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { type Caveat, type Edit, insertAt, suggestOnly } from "#rewrite";
import type { Shortcut } from "./shortcut.ts";
import { canStopEarly, keepsSize, type TerminatedStream } from "./terminated-stream.ts";

/** `count() > 3`, `distinct().count() == 1`, or a list that is checked for exactly one element and then read. */
export function boundedCount(
  file: JavaFile,
  pipeline: TerminatedStream,
  { asked, holder }: Questions<JavaNode>,
): Shortcut | undefined {
  const { terminal, stages, isSet } = pipeline;
  const limit = canStopEarly(pipeline) ? limitFor(file, pipeline, asked) : undefined;
  if (!limit || isOfFew(file, pipeline) || (terminal.name === "toArray" && asked.every(isEmptinessTest)))
    return undefined;
  // The JDK counts a source of known size without a walk, which a limit may even prevent.
  const isCounted = terminal.name === "count";
  if (isCounted && stages.every(keepsSize) && (hasPlainSource(file, pipeline.stream) || stages.length === 0))
    return undefined;
  // A count that has a name should stay the count.
  if (isCounted && (holder || mapsForEffect(file, pipeline))) return undefined;
  const call = `limit(${limit.text})`;
  const added = isSet && stages.at(-1)?.name !== "distinct" ? ["distinct()", call] : [call];
  const readsSet = isSet && asked.some(({ kind }) => kind === "element");
  return {
    call: added.join("."),
    edits: added.map((stage) => addStage(file, terminal, stage)),
    isPedantic: true,
    caveats: [
      holder && suggestOnly(`\`${holder.name}\` is then cut off there.`),
      limit.caveat,
      readsSet && suggestOnly("Of several elements, the set may then give another."),
    ],
  };
}

/** A comment at the end of the line before stays with its own stage. */
function addStage(file: JavaFile, terminal: JavaCall, stage: string): Edit {
  const edit = insertStageBefore(file, terminal, stage);
  const [start] = edit.range;
  const comment = /^[ \t]*\/\/[^\r\n]*/.exec(file.text.slice(start, terminal.nameRange[0]))?.[0];
  return comment && /^[\r\n]/.test(edit.text) ? insertAt(start + comment.length, edit.text) : edit;
}

/** `Stream.of(a, b, c)`, where a limit saves nothing. */
function isOfFew(file: JavaFile, { stream, stages }: TerminatedStream): boolean {
  const { name, args = [] } = openerOf(file, stream.source) ?? {};
  return name === "of" && args.length > 1 && !stages.some((stage) => streamMethods.is(stage, "expands"));
}

/** Nothing is filtered out, and a count does not read what the last stage gives: it is there to be run. */
function mapsForEffect(file: JavaFile, { stages }: TerminatedStream): boolean {
  const last = stages.at(-1);
  const keepsAll = stages.every((stage) => keepsSize(stage) || stage.name === "flatMap");
  return last?.name === "map" && keepsAll && effectsOfSteps(file, [last]).length > 0;
}

function limitFor(
  file: JavaFile,
  { terminal }: TerminatedStream,
  asked: readonly Question<JavaNode>[],
): { text: string; caveat?: Caveat | undefined } | undefined {
  const most = asked.reduce((highest, question) => Math.max(highest, elementsNeededBy(question) ?? Infinity), 0);
  const test = asked.length === 1 ? asked[0] : asked.find((question) => elementsNeededBy(question) === most);
  const named = test?.kind === "size" ? variableOf(file, test.other) : undefined;
  if (named && test?.kind === "size" && test.other) {
    const isInReach =
      named.writes.length === 0 && (named.kind === "shared" || precedes(named.declarator, terminal.node));
    const isThreshold = test.bound === undefined ? /[<>]/.test(test.operator) : test.bound > 0;
    if (!isInReach || !isThreshold || !isIntegral(typeOf(file, test.other))) return undefined;
    const { text } = test.other;
    return {
      text: test.operator === ">=" || test.operator === "<" ? text : `${text} + 1L`,
      caveat: test.bound === undefined ? suggestOnly(`This assumes that \`${text}\` is not negative.`) : undefined,
    };
  }
  return most <= LARGEST_INT ? { text: String(most) } : undefined;
}

const LARGEST_INT = 2 ** 31 - 1;
