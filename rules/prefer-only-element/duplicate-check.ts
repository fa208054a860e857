import { compares } from "../../src/analysis/comparison.ts";
import { countTestOf } from "../../src/analysis/loops/latches.ts";
import { callOn, usesOfValue } from "../../src/analysis/pipeline.ts";
import { userOf } from "../../src/analysis/tree.ts";
import { suggestOnly } from "../../src/analysis/verdict.ts";
import type { Located, Reader } from "../../src/analysis/view.ts";
import { replace } from "../../src/rewrite/edit.ts";
import type { Finding } from "../../src/rule/definition.ts";
import type { MessageId } from "./index.ts";

/** A test of a list's size that is there to tell one element from two. */
export function duplicateCheckOf<N extends Located>(reader: Reader<N>, list: N): N | undefined {
  const uses = usesOfValue(reader, list);
  const calls = uses.map((use) => callOn(reader, use));
  if (calls.some((call) => call && /^(?:push|unshift|splice|add|addAll)$/.test(call.name))) return undefined;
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
