/** What the parser is given of a file: a part of it, without the stretches that nothing will ask about. */

import type { Range } from "#analysis/syntax";
import type { WordIndex } from "#java/syntax";

export interface Excerpt {
  readonly text: string;
  /** The offset in the file of the character at an index. */
  readonly offsetOf: (index: number) => number;
}

/** Leaving out less saves less than it costs. */
const SHORTEST_GAP = 60;
const SHORTEST_FOLD = 160;
const OPENS_BODY = /(?<=\)\s*(?:throws\s[\w\s.,]+)?)\{/y;

/** The gaps are in order, and lie in the range. */
export function excerptOf(
  code: string,
  [start, end]: Range,
  gaps: readonly Range[],
  prefix = "",
  suffix = "",
): Excerpt {
  const [parts, indices, offsets] = [[prefix], [] as number[], [] as number[]];
  let [length, from] = [prefix.length, start];
  for (const [to, next] of [...gaps, [end, end] as const]) {
    indices.push(length);
    offsets.push(from);
    parts.push(code.slice(from, to));
    length += to - from;
    from = next;
  }
  return {
    text: parts.join("") + suffix,
    offsetOf(index) {
      let [low, high] = [0, indices.length - 1];
      while (low < high) {
        const middle = (low + high + 1) >>> 1;
        if (indices[middle]! <= index) low = middle;
        else high = middle - 1;
      }
      return offsets[low]! + index - indices[low]!;
    },
  };
}

/** The insides of the long block comments. */
export function commentGapsOf(code: string, { comments }: WordIndex): Range[] {
  return comments.flatMap(({ range: [start, end] }): Range[] =>
    end - start > SHORTEST_GAP && code.startsWith("/*", start) && code.startsWith("*/", end - 2)
      ? [[start + 2, end - 2]]
      : [],
  );
}

/** The insides of the outermost long bodies, such as those of methods. */
export function bodyGapsOf(code: string, { braces }: WordIndex): Range[] {
  const gaps: Range[] = [];
  let [depth, start] = [0, 0];
  for (const offset of braces) {
    if (depth > 0) {
      depth += code[offset] === "{" ? 1 : -1;
      if (depth === 0 && offset - start > SHORTEST_FOLD) gaps.push([start + 1, offset]);
    } else {
      OPENS_BODY.lastIndex = start = offset;
      depth = Number(OPENS_BODY.test(code));
    }
  }
  return gaps;
}

/** Both kinds in order, without the comments that lie in a body. */
export function joinedGaps(comments: readonly Range[], bodies: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  for (const gap of [...comments, ...bodies].sort((a, b) => a[0] - b[0])) {
    if (gap[0] >= (gaps.at(-1)?.[1] ?? 0)) gaps.push(gap);
  }
  return gaps;
}
