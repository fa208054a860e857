/** What the comments in and above a loop say about it. */

import { type Located, lyingIn, type Reader } from "#analysis/syntax";

const SAYS_SPEED =
  /\b(?:(?:plain|manual|explicit|indexed|simple) (?:for.)?loop|hot (?:path|loop|code)|perf(?:ormance)?|faster than|slower|(?:avoid|without|no)\w* (?:\w+ ){0,2}(?:allocat\w+|closures?|lambdas?|streams?|iterators?))\b/i;

/** How far before a loop a comment may start and still be about it. */
const COMMENT_REACH = 300;
const MOST_COMMENTS = 2;

/** One call has no room for comments that explain the parts of a loop. */
export function hasManyComments<N extends Located>(reader: Reader<N>, loop: N): boolean {
  return lyingIn(reader.comments, loop).length > MOST_COMMENTS;
}

export function isKeptForSpeed<N extends Located>(reader: Reader<N>, loop: N): boolean {
  const start = Math.max(loop.range[0] - COMMENT_REACH, reader.functionOf(loop)?.range[0] ?? 0);
  const near = lyingIn(reader.comments, { range: [start, loop.range[1]] });
  return reader.text.includes("@Benchmark") || near.some((comment) => SAYS_SPEED.test(reader.textOf(comment)));
}
