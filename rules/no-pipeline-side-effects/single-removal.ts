import { conditionsWithin } from "#analysis/flow";
import { contains, type Located, originOf, type Reader, statementsOf, subtreeOf, variableOf } from "#analysis/syntax";

/** `if (x.id === id) remove(x)` as all that a walk does: what it then skips is no match, unless the value repeats. */
export function removesOneMatch<N extends Located>(reader: Reader<N>, removal: N, walk: N, body: N): boolean {
  const steps = statementsOf(reader, body).filter((statement) => reader.statementOf(statement).kind !== "declare");
  const last = steps.at(-1);
  const branch = last && reader.statementOf(last);
  if (steps.length > 1 || (branch?.kind === "if" && branch.otherwise)) return false;
  const isSought = (side: N): boolean => {
    const variables = [...subtreeOf(reader, side)].flatMap((node) => variableOf(reader, node) ?? []);
    const isFixed =
      reader.expressionOf(originOf(reader, side)).kind === "constant" || /^[A-Z]/.test(reader.textOf(side));
    return !isFixed && !variables.some(({ declarator }) => contains(walk, declarator));
  };
  return conditionsWithin(reader, removal, body).some(({ test, holds }) => {
    const comparison = reader.expressionOf(test);
    if (comparison.kind !== "compare" || comparison.operator !== (holds ? "==" : "!=")) return false;
    return isSought(comparison.left) || isSought(comparison.right);
  });
}
