import { firstFrom, type Located, type Reader } from "#analysis/syntax";

/** A statement with the comments above it that speak of its line, which new lines must not come between. */
export function withDirectives<N extends Located>(reader: Reader<N>, statement: N): Located {
  let start = statement.range[0];
  for (const comment of reader.comments.slice(0, firstFrom(reader.comments, start)).toReversed()) {
    const isAdjacent = reader.text.slice(comment.range[1], start).trim() === "";
    if (!isAdjacent || !/-next-line\b|@ts-|-ignore\b/.test(reader.textOf(comment))) break;
    start = comment.range[0];
  }
  return { range: [start, statement.range[1]] };
}
