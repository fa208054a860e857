import type { Located, Reader } from "#analysis/syntax";

/** What a finding underlines: `for (…)`, or the name `forEach`. */
export function headOf<N extends Located>(reader: Reader<N>, loop: N): Located {
  const statement = reader.statementOf(loop);
  const [expression] = statement.kind === "for-each" && statement.callback ? reader.childrenOf(loop) : [];
  const call = expression && reader.callOf(expression);
  if (call) return { range: call.nameRange };
  if (!("body" in statement) || statement.kind === "block") return loop;
  const head = reader.text.slice(loop.range[0], statement.body.range[0]);
  return {
    range: [loop.range[0], loop.range[0] + (head.replace(/\s\/\/.*\s*$/, "").lastIndexOf(")") + 1 || head.length)],
  };
}
