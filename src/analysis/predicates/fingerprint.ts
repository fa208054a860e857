import { ELEMENT } from "../samples.ts";
import { lyingIn } from "../tree.ts";
import type { Callback, Located, Reader } from "../view.ts";

/** A part of a predicate as text that does not depend on what the element is called. */
export function fingerprintOf<N extends Located>(reader: Reader<N>, { parameters }: Callback<N>, node: N): string {
  const bare = reader.unwrap(node);
  let text = "";
  let offset = bare.range[0];
  for (const { range } of lyingIn(parameters[0]?.variable?.reads ?? [], bare)) {
    text += reader.text.slice(offset, range[0]) + ELEMENT;
    offset = range[1];
  }
  return (text + reader.text.slice(offset, bare.range[1])).replace(
    /\s*[\r\n]\s*(\.?)/g,
    (_, dot: string) => dot || " ",
  );
}

export function isSamePredicate<N extends Located>(reader: Reader<N>, left: N, right: N): boolean {
  const [mine, theirs] = [left, right].map((predicate) => {
    const callback = reader.callbackOf(predicate);
    return callback?.result ? fingerprintOf(reader, callback, callback.result) : reader.textOf(predicate);
  });
  return mine === theirs;
}
