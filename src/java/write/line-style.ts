/** Java's usual breaks: before an operator or a dot, and after an arrow or an opening parenthesis. */

import type { JavaFile } from "#java/syntax";
import {
  continuationOf,
  cutAt,
  type Line,
  type LineStyle,
  lineWidthOf,
  longestChainIn,
  type Mark,
  marksOf,
  widthOf,
} from "#rewrite";

const WIDEST = 120;
const USUAL_WIDTH = 100;
const BROKEN_STATEMENT = /\([^()\r\n]*,$|[(=+&|]$|^[ \t]+(?:\.\w|&&|\|\||\+ )/m;
const LONGEST_ONE_LINE_STREAM = 100;
/** A line may run over by this much before a concatenation or a conditional argument is cut. */
const SLACK = 20;
const STREAM = /\.(?:s|parallelS)tream\(/;

export function lineStyleOf(file: JavaFile): LineStyle {
  const { text } = file;
  const continuation = continuationOf(text, 2);
  return {
    width: file.lineWidth ?? Math.min(WIDEST, shownWidthOf(text)),
    mayBreakAt: () => true,
    isCrowded: (line, old) => widthOf(line) > LONGEST_ONE_LINE_STREAM && isStream(line) && !STREAM.test(old),
    break(line) {
      const { code, marks } = line;
      // A lambda's block opens on the line of its arrow, and its body is indented for that line.
      const cuts = code.endsWith("-> {") ? undefined : cutsOf(line, line.room - widthOf(continuation));
      if (!cuts) return undefined;
      const isOuter = marks.findLast(({ start }) => start <= cuts[0]!)?.depth === 0;
      const goesOn = isOuter && /^(?:\.|&&|\|\||\+)/.test(code) && code[cuts[0]!] === code[0];
      return cutAt(code, cuts).map((part, index) => (index === 0 || goesOn ? "" : continuation) + part);
    },
  };
}

/** Few Java projects keep to 80 columns, so short lines alone do not show it: the file must break a statement. */
function shownWidthOf(text: string): number {
  const width = lineWidthOf(text);
  return width < USUAL_WIDTH && !BROKEN_STATEMENT.test(text) ? USUAL_WIDTH : width;
}

/** A statement whose value is a stream with two steps or more. */
function isStream(line: string): boolean {
  const code = line.trim();
  const outer = marksOf(code)?.filter(({ depth }) => depth === 0) ?? [];
  const isChain = code.endsWith(";") && !outer.some(({ text }) => /^(?:&&|\|\||[?+])$/.test(text));
  return isChain && STREAM.test(code) && stepsAmong(code, outer).length > 1;
}

/** `below` is the room on a continuation line. */
function cutsOf(line: Line, below: number): number[] | undefined {
  const { code, marks, room } = line;
  const levels = [0, 1, 2, 3].map((level) => marks.filter(({ depth }) => depth === level));
  for (const [depth, level] of levels.entries()) {
    const cuts =
      (depth === 0 ? choiceCuts(code, level) : undefined) ??
      startsOf(level, "||") ??
      startsOf(level, "&&") ??
      wholeBodyCut(line, level, below) ??
      chainCuts(line, level) ??
      lambdaCuts(line, level, below);
    if (cuts) return argumentStartBefore(marks, cuts[0]!) ?? cuts;
  }
  const opening = openingAfter(line, 0, below);
  if (opening) return opening;
  const isBulkString = (code.match(/"(?:\\.|[^"\\])*"/g) ?? []).some(({ length }) => length > code.length / 2);
  const cuts = levels.map((level) => startsOf(level, ",") ?? choiceCuts(code, level) ?? startsOf(level, "+"));
  const found = code.length > room + SLACK && !isBulkString ? cuts.find((starts) => !!starts) : undefined;
  return found && filled(found, code.length, room, below);
}

function startsOf(marks: readonly Mark[], ...texts: string[]): number[] | undefined {
  const starts = marks.filter(({ text }) => texts.includes(text)).map(({ start }) => start + 1);
  return starts.length > 0 ? starts : undefined;
}

function choiceCuts(code: string, marks: readonly Mark[]): number[] | undefined {
  return startsOf(marks, "?") && !/[<,] ?\? /.test(code) ? startsOf(marks, "?", ":") : undefined;
}

/** The dots of a chain's later calls. `order.getLines().stream()` stays whole. */
function stepsAmong(code: string, marks: readonly Mark[]): Mark[] {
  const dots = longestChainIn(code, marks).filter(({ start }) => code[start - 1] === ")");
  return dots.slice(dots.findIndex(({ start }) => /^\.(?:s|parallelS)tream\(\)/.test(code.slice(start))) + 1);
}

function chainCuts({ code, room }: Line, marks: readonly Mark[]): number[] | undefined {
  const [chain, steps] = [longestChainIn(code, marks), stepsAmong(code, marks)];
  const [first] = steps;
  if (!first) return undefined;
  const terms = startsOf(
    marks.filter(({ within }) => within === first.within),
    "+",
  );
  if (terms) return STREAM.test(code) ? terms : undefined;
  // `a.b().c()` among other arguments is one value to the eye.
  const isArgument = marks.some(({ text, within }) => text === "," && within === first.within);
  if (isArgument && chain.length < 3 && !STREAM.test(code)) return undefined;
  // A first call that had to be broken inside would look like a step.
  const dots = first.start > room && first.depth === 0 && chain[0]!.start > 0 ? chain : steps;
  return dots.map(({ start }) => start);
}

/** A lambda's chain of getters is one value to the eye, so it goes to the next line whole if it fits there. */
function wholeBodyCut({ code }: Line, marks: readonly Mark[], below: number): [number] | undefined {
  const arrow = marks.find(({ text }) => text === "->");
  const body = arrow ? code.slice(arrow.start + " -> ".length) : "";
  const isGetters = /^!?\w+(?:\.\w+\(\)){2,}\)*;?$/.test(body);
  return arrow && isGetters && body.length <= below ? [arrow.start + " ->".length] : undefined;
}

function lambdaCuts(line: Line, marks: readonly Mark[], below: number): number[] | undefined {
  const [arrow, ...others] = marks.filter(({ text }) => text === "->");
  if (!arrow) return undefined;
  const siblings = marks.filter(({ within }) => within === arrow.within);
  if (arrow.within >= 0 && others.some(({ within }) => within === arrow.within))
    return [arrow.within + 1, ...(startsOf(siblings, ",") ?? [])];
  const body = arrow.start + " ->".length;
  const isCall = /^ (?:new )?[\w.<>]+\(/.test(line.code.slice(body)) && line.code.length - body - 1 > below;
  return (isCall ? openingAfter(line, body, below) : undefined) ?? [body];
}

/** After the parenthesis of the first call from an offset on, if its arguments then fit on one line, or nearly. */
function openingAfter({ code, marks, room }: Line, offset: number, below: number): [number] | undefined {
  const first = marks.find(
    ({ text, start }) => text === "(" && start > offset && /[\w>]\([^)]/.test(code.slice(start - 1, start + 2)),
  );
  if (!first || first.start >= room) return undefined;
  const rest = code.length - first.start - 1;
  const gains = below - rest > room - code.length + SLACK / 2;
  return gains && rest <= below + SLACK ? [first.start + 1] : undefined;
}

/** The fewest of some cuts that keep each part in its room. */
function filled(cuts: readonly number[], end: number, room: number, below: number): number[] {
  const chosen: number[] = [];
  for (const [index, cut] of cuts.entries()) {
    const last = chosen.at(-1);
    if ((cuts[index + 1] ?? end) > (last === undefined ? room : last + below)) chosen.push(cut);
  }
  return chosen;
}

/** An argument that follows another goes to a line of its own before it is broken. */
function argumentStartBefore(marks: readonly Mark[], offset: number): [number] | undefined {
  const { within } = marks.findLast(({ start, text }) => start <= offset && !/[()[\]{}]/.test(text)) ?? {};
  const comma = marks.findLast((mark) => mark.text === "," && mark.within === within && mark.start < offset);
  const followsCall = comma && marks.some(({ text, start }) => text === ")" && start === comma.start - 1);
  return followsCall && within !== -1 ? [comma.start + 1] : undefined;
}
