import { ancestorsOf, contains, type Located, placeOf, precedes, type Reader, type Variable } from "#analysis/syntax";

/**
 * The statement before which an expression may be worked out instead: the statement always evaluates it, once, and does
 * nothing before it.
 */
export function statementOpenedBy<N extends Located>(reader: Reader<N>, node: N): N | undefined {
  const statement = placeOf(reader, node)?.statement;
  if (!statement || reader.functionOf(statement) !== reader.functionOf(node)) return undefined;
  const view = reader.statementOf(statement);
  const [first] = view.kind === "declare" ? view.variables : [];
  const isInFirstPart =
    view.kind === "if"
      ? contains(view.test, node)
      : view.kind === "for-each"
        ? contains(view.source, node)
        : first
          ? contains(first.declarator, node)
          : /expression|return|throw/.test(view.kind);
  if (!isInFirstPart || /^(?:this|super)\s*\(/.test(reader.textOf(statement))) return undefined;
  for (const outer of ancestorsOf(reader, node)) {
    if (outer === statement) return statement;
    const expression = reader.unwrap(outer) === outer ? reader.expressionOf(outer) : undefined;
    const isLazy =
      expression?.kind === "and" ||
      expression?.kind === "or" ||
      expression?.kind === "choice" ||
      (expression && "operator" in expression && /\?\?|\|\||&&/.test(expression.operator));
    const isOwnField = (child: N): boolean =>
      expression?.kind === "assign" && expression.operator === "=" && /^this\.#?\w+$/.test(reader.textOf(child));
    const before = reader.childrenOf(outer).filter((child) => precedes(child, node) && !isOwnField(child));
    const isSkippable =
      (isLazy && before.length > 0) ||
      /\?\.|^(?:switch|case|default)\b/.test(reader.text.slice(outer.range[0], node.range[0]));
    if (
      isSkippable ||
      before.some((child) =>
        reader.effectsOf(child).some(({ kind }) => kind !== "write" || expression?.kind !== "assign"),
      )
    )
      return undefined;
  }
  return undefined;
}

/** The one read of a local, where its value may be worked out there instead, and its declaration dropped. */
export function inlinableReadOf<N extends Located>(reader: Reader<N>, variable: Variable<N>): N | undefined {
  const { kind, reads, writes, statement } = variable;
  const [read] = reads;
  if (kind !== "local" || !read || reads.length > 1 || writes.length > 0 || !statement) return undefined;
  const declaration = reader.statementOf(statement);
  const place = placeOf(reader, statement);
  if (declaration.kind !== "declare" || declaration.variables.length > 1 || place?.statement !== statement)
    return undefined;
  const next = place.siblings[place.index + 1];
  return next && statementOpenedBy(reader, read) === next ? read : undefined;
}
