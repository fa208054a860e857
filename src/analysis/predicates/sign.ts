import { type Located, numberOf, originOf, type Reader } from "#analysis/syntax";

const DEEPEST_TERM = 12;

/**
 * Whether a formula can give no negative number: it is made of squares, roots, absolute values and sizes.
 * `valuesBehind` gives what a cast converts, or what a function of the file returns.
 */
export function isNeverNegative<N extends Located>(
  reader: Reader<N>,
  root: N,
  valuesBehind: (node: N) => readonly N[] | undefined = () => undefined,
): boolean {
  const isEven = (node: N | undefined): boolean => (numberOf(reader, node) ?? 1) % 2 === 0;
  const holds = (wrapped: N, depth: number): boolean => {
    const node = originOf(reader, wrapped);
    const all = (parts: readonly N[]): boolean =>
      depth < DEEPEST_TERM && parts.length > 0 && parts.every((part) => holds(part, depth + 1));
    const { receiver, name = "", args = [] } = reader.callOf(node) ?? {};
    if (receiver && reader.textOf(receiver) === "Math") {
      if (name === "pow") return isEven(args[1]);
      return /^(?:abs|sqrt|hypot|exp)$/.test(name) || (/^(?:round|floor|ceil|trunc|min|max)$/.test(name) && all(args));
    }
    const expression = reader.expressionOf(node);
    if (expression.kind === "constant") return (numberOf(reader, node) ?? -1) >= 0;
    if (expression.kind === "choice") return all([expression.then, expression.otherwise]);
    if (expression.kind !== "binary") return expression.kind === "size" || all(valuesBehind(node) ?? []);
    const { operator, left, right } = expression;
    if (operator === "**") return isEven(right);
    return (operator === "*" && reader.same(left, right)) || (/^[+*/]$/.test(operator) && all([left, right]));
  };
  return holds(root, 0);
}
