/** A sample that the other elements are held against in some other way than by a search: to throw, or to pick out. */

import { isElementOf, type Samples, type SampleTest, type Walk } from "#analysis/loops";
import { type Call, ELEMENT, type Located, type Reader, statementsOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

/** `for (Row row : rows) if (row.width() != width) throw …;`, or an assertion in its place. */
export function sampleTestsOfLoop<N extends Located>(
  reader: Reader<N>,
  samples: Samples<N>,
  walk: Walk<N>,
): SampleTest<N>[] {
  const list = samples.wholeOf(walk.source);
  const current = (node: N): string | undefined => (isElementOf(reader, walk, node) ? ELEMENT : undefined);
  return walk.statements.flatMap((node) => {
    const statement = reader.statementOf(node);
    if (statement.kind === "if") {
      const last = statementsOf(reader, statement.then).at(-1);
      const throws = !!last && reader.statementOf(last).kind === "throw";
      return (throws && samples.agreementOf(statement.test, false, list, current)) || [];
    }
    const { name, args: [test] = [] } =
      reader.callOf(statement.kind === "expression" ? statement.expression : node) ?? {};
    return (test && says(name, "asserts") && samples.agreementOf(test, true, list, current)) || [];
  });
}

/** `rows.filter((row) => row.owner !== owner)` */
export function sampleTestsOfSearch<N extends Located>(
  reader: Reader<N>,
  samples: Samples<N>,
  list: N,
  { args: [predicate] }: Call<N>,
): SampleTest<N>[] {
  const { result, parameters: [parameter] = [] } = (predicate && reader.callbackOf(predicate)) ?? {};
  const current = (node: N): string | undefined =>
    parameter?.variable && variableOf(reader, node) === parameter.variable ? ELEMENT : undefined;
  return (result && samples.agreementOf(result, false, list, current)) ?? [];
}
