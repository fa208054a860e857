import { countTestOf } from "#analysis/loops";
import { callOn, compares, type Located, type Reader, userOf, usesOfValue } from "#analysis/syntax";
import { replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** A test of a list's size that is there to tell one element from two. */
export function duplicateCheckOf<N extends Located>(reader: Reader<N>, list: N): N | undefined {
  const uses = usesOfValue(reader, list);
  const calls = uses.map((use) => callOn(reader, use));
  if (calls.some((call) => reader.library.is(call, "adds"))) return undefined;
  const sizes = uses.flatMap((use, i) => {
    const user = calls[i]?.node ?? userOf(reader, use);
    return user && (reader.expressionOf(user).kind === "size" || calls[i]?.name === "count")
      ? usesOfValue(reader, user)
      : [];
  });
  return sizes
    .flatMap((size) => countTestOf(reader, size) ?? [])
    .find(
      ({ operator, bound }) =>
        typeof bound === "number" &&
        compares(1, operator, bound) !== compares(2, operator, bound) &&
        !(operator === "==" && bound === 1),
    )?.node;
}

export function cutToOne(check: Located, limit: Located, call: string): Finding<MessageId> {
  const rewrite = {
    label: `Use \`${call}\`.`,
    edits: [replace(limit, "2")],
    caveats: [suggestOnly("The check then sees a duplicate.")],
  };
  return { at: check, messageId: "cutToOne", data: { call }, rewrites: [rewrite] };
}
