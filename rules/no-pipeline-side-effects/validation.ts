import { ancestorsOf, type Located, type Reader, statementsOf } from "#analysis/syntax";

const BAD_VALUE =
  /\bcatch\s*\([^)]*(?:Format|IllegalArgument|Pars(?:e|ing)|DateTime|ClassCast|Arithmetic|Syntax)\w*Exception/;

/** Whether a statement is run to see if it throws: it is most of a `try`, or one that catches a bad value. */
export function isRunToValidate<N extends Located>(reader: Reader<N>, node: N): boolean {
  const owner = reader.functionOf(node);
  for (const block of ancestorsOf(reader, node)) {
    if (block === owner) break;
    const around = reader.statementOf(block).kind === "block" ? reader.parentOf(block) : undefined;
    if (!around || !/^try\b/.test(reader.textOf(around))) continue;
    const handlers = reader.text.slice(block.range[1], around.range[1]);
    if (/\bcatch\b/.test(handlers)) return statementsOf(reader, block).length <= 3 || BAD_VALUE.test(handlers);
  }
  return false;
}
