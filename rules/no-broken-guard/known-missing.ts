import { type Fact, knownAt, missingBy } from "#analysis/flow";
import {
  ancestorsOf,
  contains,
  type Located,
  lyingIn,
  precedes,
  type Reader,
  rootOf,
  variableOf,
} from "#analysis/syntax";

/** The test which has shown that the value is missing where it is used, and still holds there. */
export function factOfAbsence<N extends Located>(reader: Reader<N>, value: N): Fact<N> | undefined {
  return knownAt(reader, value).find((fact) => {
    const missing = missingBy(reader, fact);
    return !!missing && reader.same(missing, value) && isUnchangedSince(reader, fact.test, value);
  });
}

function isUnchangedSince<N extends Located>(reader: Reader<N>, test: N, value: N): boolean {
  const variable = variableOf(reader, value);
  if (variable && variable.kind !== "shared" && variable.writes.length === 0) return true;
  if (!rootOf(reader, value) || reader.functionOf(test) !== reader.functionOf(value)) return false;
  if (reader.effectsOf(value).length > 0) return false;
  // Whatever runs between the two may fill a field, or assign the variable.
  const isLocal =
    !!variable &&
    variable.kind !== "shared" &&
    variable.writes.every((write) => reader.functionOf(write) === reader.functionOf(value));
  const mayChange = (node: N): boolean =>
    isLocal ? lyingIn(variable.writes, node).length > 0 : reader.effectsOf(node).some(({ kind }) => kind !== "throw");
  for (const outer of ancestorsOf(reader, value)) {
    const between = reader
      .childrenOf(outer)
      .filter((child) => child.range[1] > test.range[1] && precedes(child, value));
    if (between.some(mayChange)) return false;
    if (contains(outer, test)) return true;
    if (reader.isLoop(outer) && mayChange(outer)) return false;
  }
  return false;
}
