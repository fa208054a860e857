import { alwaysLeaves, returnsOf } from "#analysis/flow";
import { type Callback, type Located, originOf, type Reader } from "#analysis/syntax";

/** The sign of a comparator that answers alike for every pair. */
export function constantSignOf<N extends Located>(reader: Reader<N>, comparator: Callback<N>): -1 | 0 | 1 | undefined {
  const { body } = comparator;
  if (reader.statementOf(body).kind === "block" && !alwaysLeaves(reader, body)) return undefined;
  const signs = returnsOf(reader, comparator).map(({ value }) => {
    const constant = value && reader.expressionOf(originOf(reader, value));
    const isNumeric = constant?.kind === "constant" && /number|boolean/.test(typeof constant.value);
    return isNumeric ? Math.sign(Number(constant.value)) : NaN;
  });
  const [sign] = signs;
  return signs.every((other) => other === sign) ? ([-1, 0, 1] as const).find((known) => known === sign) : undefined;
}
