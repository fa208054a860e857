import type { Call, Located, Reader } from "#analysis/syntax";
import { applyEdits, type Code, primary } from "#rewrite";

/** The call with another method. A script may quote the name: `xs["filter"](p)`. */
export function renamed<N extends Located>({ text }: Reader<N>, { node, nameRange }: Call<N>, method: string): Code {
  const isQuoted = /["']/.test(text.charAt(nameRange[0]));
  return primary(applyEdits(text, node.range, [{ range: nameRange, text: isQuoted ? `"${method}"` : method }]));
}
