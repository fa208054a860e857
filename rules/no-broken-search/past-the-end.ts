import { knownAt, mayAdd } from "#analysis/flow";
import { accessAt, type Overrun, overrunOf } from "#analysis/loops";
import { ancestorsOf, contains, type Located, lyingIn, type Reader, subtreeOf, userOf } from "#analysis/syntax";
import { insertAt, quote, replace, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** `for (let i = 0; i <= xs.length; i++) use(xs[i].name);` */
export function* pastTheEnd<N extends Located>(
  reader: Reader<N>,
  loop: N,
  failsIfMissing: (read: N, list: N) => boolean,
): Generator<Finding<MessageId>> {
  const overrun = overrunOf(reader, loop);
  if (!overrun || heedsEnd(reader, overrun) || mayGrow(reader, overrun)) return;
  const { index, list, body, size, backwards } = overrun;
  const read = lyingIn(index.reads, body)
    .flatMap((use) => accessAt(reader, list, use) ?? [])
    .find((access) => !isGuarded(reader, overrun, loop, access) && failsIfMissing(access, list));
  if (!read) return;
  yield {
    at: read,
    messageId: "pastTheEnd",
    data: {
      index: index.name,
      size: quote(reader.textOf(size)),
      pass: backwards ? "first" : "last",
      read: quote(reader.textOf(read)),
    },
    rewrites: [shortening(reader, overrun)],
  };
}

/** A loop that compares its index, as in `i === xs.length`, means its extra pass. */
function heedsEnd<N extends Located>(reader: Reader<N>, { index, body, conditions }: Overrun<N>): boolean {
  return [body, ...conditions.map(({ test }) => test)]
    .flatMap((part) => lyingIn(index.reads, part))
    .some((read) => {
      let user = userOf(reader, read);
      while (user && reader.expressionOf(user).kind === "binary") user = userOf(reader, user);
      return !!user && reader.expressionOf(user).kind === "compare";
    });
}

function mayGrow<N extends Located>(reader: Reader<N>, { list, body }: Overrun<N>): boolean {
  return [...subtreeOf(reader, body)].some((node) => {
    const call = reader.callOf(node);
    return !!call?.receiver && mayAdd(reader, call) && reader.same(call.receiver, list);
  });
}

function isGuarded<N extends Located>(reader: Reader<N>, { index, body }: Overrun<N>, loop: N, read: N): boolean {
  const isTried = [...ancestorsOf(reader, read)].some(
    (outer) => contains(body, outer) && /^try\b/.test(reader.textOf(outer)),
  );
  const limit = userOf(reader, lyingIn(index.reads, loop)[0]!);
  return (
    isTried ||
    knownAt(reader, read).some(
      ({ test }) => test !== limit && contains(loop, test) && lyingIn(index.reads, test).length > 0,
    )
  );
}

/** A loop that stops short of 0 may have been meant to read `xs[i - 1]`. */
function shortening<N extends Located>(
  reader: Reader<N>,
  { size, backwards, lowestIndex }: Overrun<N>,
): Rewrite | undefined {
  if (lowestIndex !== 0) return undefined;
  if (backwards) return { label: "Start at the last index.", edits: [insertAt(size.range[1], " - 1")], caveats: [] };
  const test = userOf(reader, size)!;
  const edits = [replace(test, reader.textOf(test).replace(/([<>])=/, "$1"))];
  return { label: "Stop after the last index.", edits, caveats: [] };
}
