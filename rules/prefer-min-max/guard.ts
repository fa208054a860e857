import { provenAt } from "#analysis/flow";
import { showsElement } from "#analysis/lists";
import { ancestorsOf, contains, type Located, lyingIn, precedes, type Reader, span } from "#analysis/syntax";

/** Whether a test shows that the list has an element, with nothing since that could have emptied it. */
export function isJustShownNonEmpty<N extends Located>(reader: Reader<N>, list: N, at: N, ignored?: N): boolean {
  const guard = provenAt(reader, at).find((fact) => showsElement(reader, fact, list))?.test;
  if (!guard || reader.functionOf(guard) !== reader.functionOf(at)) return false;
  const isDisturbing = (node: N): boolean =>
    node !== ignored && precedes(guard, node) && precedes(node, at) && reader.effectsOf(node).length > 0;
  for (const outer of ancestorsOf(reader, at)) {
    const statement = reader.statementOf(outer);
    const parts = statement.kind === "block" ? lyingIn(statement.body, span(guard, at)) : reader.childrenOf(outer);
    if (parts.some(isDisturbing)) return false;
    if (contains(outer, guard)) return true;
    if (reader.isLoop(outer)) return false;
  }
  return false;
}
