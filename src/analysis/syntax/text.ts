/** Questions about a file's whole text. Each is answered once, since every finding may ask it. */

import { Memo } from "./memo.ts";
import { firstFrom } from "./tree.ts";
import type { Located } from "./view.ts";

interface Text {
  readonly text: string;
}

const matches = new Memo<boolean>();
const lineEnds = new Memo<readonly Located[]>();

export function textHas(file: Text, pattern: RegExp): boolean {
  return matches.of(file, pattern.source + pattern.flags, () => pattern.test(file.text));
}

/** The number of the line on which a node starts, from 1. */
export function lineOf(file: Text, node: Located): number {
  const ends = lineEnds.of(file, "all", () =>
    Array.from(file.text.matchAll(/\r\n?|\n/g), ({ index }): Located => ({ range: [index, index] })),
  );
  return firstFrom(ends, node.range[0]) + 1;
}
