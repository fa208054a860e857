/** A stream whose first few elements answer all that is asked of it. */

import { elementsNeededBy, type Question, type Questions } from "#analysis/lists";
import { fromName, precedes, variableOf } from "#analysis/syntax";
import { effectsOfSteps, insertStageBefore, openerOf } from "#java/idioms";
import { releaseOf } from "#java/project";
import { isIntegral, type JavaFile, type JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { type Caveat, type Edit, insertAt, replace, suggestOnly } from "#rewrite";
import type { Settings } from "../../../src/settings.ts";
import { type Ending, hasPlainSource, keepsSize, type Shortcut } from "./ending.ts";

/** `count() > 3`, `distinct().count() == 1`, or a list that is checked for exactly one element and then read. */
export function limitStream(file: JavaFile, ending: Ending, { asked }: Questions<JavaNode>): Shortcut | undefined {
  const { terminal, stages, isSet } = ending;
  const limit = canStopEarly(ending) ? limitFor(file, ending, asked) : undefined;
  if (!limit || isOfFew(file, ending)) return undefined;
  // The JDK counts a source of known size without a walk, which a limit may even prevent.
  const isCounted = terminal.name === "count";
  if (isCounted && stages.every(keepsSize) && (hasPlainSource(file, ending) || stages.length === 0)) return undefined;
  if (isCounted && mapsForEffect(file, ending)) return undefined;
  const call = `limit(${limit.text})`;
  const added = isSet && stages.at(-1)?.name !== "distinct" ? ["distinct()", call] : [call];
  const readsSet = isSet && asked.some(({ kind }) => kind === "element");
  return {
    call: added.join("."),
    edits: added.map((stage) => addStage(file, terminal, stage)),
    caveats: [limit.caveat, readsSet && suggestOnly("Of several elements, the set may then give another.")],
  };
}

/** `collect(toList()).get(0)` */
export function takeFirst(
  file: JavaFile,
  settings: Settings,
  ending: Ending,
  { holder, asked: [read] }: Questions<JavaNode>,
): Shortcut | undefined {
  const { terminal, isSet } = ending;
  if (holder || read?.kind !== "element" || read.index !== 0) return undefined;
  if (isSet || terminal.name === "toArray" || !canStopEarly(ending)) return undefined;
  const take = releaseOf(file, settings) >= 10 ? "orElseThrow()" : "get()";
  return {
    call: "findFirst()",
    edits: [replace(fromName(terminal, read.node), `findFirst().${take}`)],
    caveats: [suggestOnly("No element then throws `NoSuchElementException`, and a null one throws too.")],
  };
}

/** A comment at the end of the line before stays with its own stage. */
function addStage(file: JavaFile, terminal: Ending["terminal"], stage: string): Edit {
  const edit = insertStageBefore(file, terminal, stage);
  const [start] = edit.range;
  const comment = /^[ \t]*\/\/[^\r\n]*/.exec(file.text.slice(start, terminal.nameRange[0]))?.[0];
  return comment && /^[\r\n]/.test(edit.text) ? insertAt(start + comment.length, edit.text) : edit;
}

/** `Stream.of(a, b, c)`, where a limit saves nothing. */
function isOfFew(file: JavaFile, { stream, stages }: Ending): boolean {
  const { name, args = [] } = openerOf(file, stream.source) ?? {};
  return name === "of" && args.length > 1 && !stages.some((stage) => /^(?:flatMap|mapMulti)/.test(stage.name));
}

/** Nothing is filtered out, and a count does not read what the last stage gives: it is there to be run. */
function mapsForEffect(file: JavaFile, { stages }: Ending): boolean {
  const last = stages.at(-1);
  const keepsAll = stages.every((stage) => keepsSize(stage) || stage.name === "flatMap");
  return last?.name === "map" && keepsAll && effectsOfSteps(file, [last]).length > 0;
}

/** A sort takes in everything first, and a limit slows an ordered parallel stream down. */
function canStopEarly({ stream, stages }: Ending): boolean {
  return !stream.isParallel && !stages.some(({ name }) => name === "sorted" || name === "limit");
}

function limitFor(
  file: JavaFile,
  { terminal }: Ending,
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
