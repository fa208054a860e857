import { accessAt, type Walk, walkOf } from "#analysis/loops";
import { ancestorsOf, contains, type Located, lyingIn, type Reader, rootOf } from "#analysis/syntax";
import { quote, replace } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** `for (let j = 0; j < ys.length; j++) if (ys[i] === x) …`, inside a loop that counts `i` through another list. */
export function* wrongIndex<N extends Located>(reader: Reader<N>, loop: N): Generator<Finding<MessageId>> {
  const head = reader.statementOf(loop);
  if (head.kind !== "for" || head.declared.every(({ reads }) => lyingIn(reads, head.body).length > 0)) return;
  const inner = walkOf(reader, loop);
  if (!inner?.index || lyingIn(inner.index.reads, inner.body).length > 0) return;
  const { source, body, index } = inner;
  for (const node of ancestorsOf(reader, loop)) {
    const outer = walkOf(reader, node);
    if (!outer?.index || outer.index.name === index.name || reader.same(outer.source, source)) continue;
    const slips = lyingIn(outer.index.reads, body).filter((read) => accessAt(reader, source, read));
    if (!slips[0] || fillsRow(reader, inner, slips)) continue;
    yield {
      at: slips[0],
      messageId: "wrongIndex",
      data: { list: quote(reader.textOf(source)), inner: index.name, outer: outer.index.name },
      rewrites: [
        { label: `Use \`${index.name}\`.`, edits: slips.map((slip) => replace(slip, index.name)), caveats: [] },
      ],
    };
    return;
  }
}

/** `grid[i].push(0)`, once for each row, makes a square. */
function fillsRow<N extends Located>(reader: Reader<N>, { source, body }: Walk<N>, indices: readonly N[]): boolean {
  return reader
    .effectsOf(body)
    .some(
      (effect) =>
        effect.kind === "mutation" &&
        rootOf(reader, effect.target) === rootOf(reader, source) &&
        indices.some((index) => contains(effect.target, index)),
    );
}
