/** Java's usual breaks: before an operator or a dot, and after an arrow. */

import type { JavaFile } from "#java/syntax";
import { continuationOf, cutAt, type LineStyle, lineWidthOf, longestChainIn, type Mark } from "#rewrite";

export function lineStyleOf({ text }: JavaFile, width = lineWidthOf(text)): LineStyle {
  const continuation = continuationOf(text, 2);
  return {
    width,
    mayBreakAt: () => true,
    break(code, marks) {
      // A lambda's block opens on the line of its arrow, and its body is indented for that line.
      if (code.endsWith("-> {")) return undefined;
      for (let depth = 0; depth < 4; depth++) {
        const offsets = breaksAmong(
          code,
          marks.filter((mark) => mark.depth === depth),
        );
        const goesOn = depth === 0 && /^(?:\.|&&|\|\||\+)/.test(code) && code[offsets[0] ?? 0] === code[0];
        const cuts = offsets.length > 0 ? (argumentStartBefore(marks, offsets[0]!) ?? offsets) : undefined;
        if (cuts) return cutAt(code, cuts).map((part, index) => (index === 0 || goesOn ? "" : continuation) + part);
      }
      const opening = marks.findLast(
        ({ text: mark, start }) => mark === "(" && code[start + 1] !== ")" && start > 20 && start < width - 20,
      );
      return opening && cutAt(code, [opening.start + 1]).map((part, index) => (index === 0 ? "" : continuation) + part);
    },
  };
}

function breaksAmong(code: string, marks: readonly Mark[]): number[] {
  const startsOf = (...texts: string[]): number[] =>
    marks.filter(({ text }) => texts.includes(text)).map(({ start }) => start + 1);
  const isChoice = startsOf("?").length > 0 && !/[<,] ?\? /.test(code);
  const [operators] = [isChoice ? startsOf("?", ":") : [], startsOf("||"), startsOf("&&"), startsOf("+")].filter(
    (starts) => starts.length > 0,
  );
  const dots = longestChainIn(code, marks).filter(({ start }) => code[start - 1] === ")");
  // `order.getLines().stream()` stays whole.
  const opener = dots.findIndex(({ start }) => /^\.(?:s|parallelS)tream\(\)/.test(code.slice(start)));
  const steps = dots.slice(opener + 1).map(({ start }) => start);
  return (
    operators ??
    (steps.length > 0
      ? steps
      : startsOf("->")
          .slice(0, 1)
          .map((start) => start + "->".length))
  );
}

/** An argument that follows another goes to a line of its own before it is broken. */
function argumentStartBefore(marks: readonly Mark[], offset: number): [number] | undefined {
  const { within } = marks.findLast(({ start, text }) => start <= offset && !/[()[\]{}]/.test(text)) ?? {};
  const comma = marks.findLast((mark) => mark.text === "," && mark.within === within && mark.start < offset);
  const followsCall = comma && marks.some(({ text, start }) => text === ")" && start === comma.start - 1);
  return followsCall && within !== -1 ? [comma.start + 1] : undefined;
}
