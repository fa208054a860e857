import { presenceTestOf } from "#analysis/flow";
import { type Contradiction, type Formula, outcomeFor, testsIn } from "#analysis/predicates";
import { type Located, lyingIn, type Reader } from "#analysis/syntax";
import { applyEdits, binary, type Edit, insertAt, primary, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Language, Site } from "./predicate.ts";

/** `a && b` becomes `a || b`, or the other way round, for the neighbouring parts that test the subject. */
export function otherOperator<N extends Located>(
  language: Language<N>,
  { formula, test }: Contradiction<N>,
): Rewrite | undefined {
  if (formula.kind !== "and" && formula.kind !== "or") return undefined;
  const { reader } = language;
  const isInvolved = (part: Formula<N>): boolean =>
    testsIn(part).every(({ subject }) => subject === test.subject) && !isGuard(reader, part);
  const involved = formula.parts.filter(isInvolved);
  const parts = involved.length > 1 ? involved : formula.parts;
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last || formula.parts.indexOf(last) - formula.parts.indexOf(first) >= parts.length) return undefined;
  const swapped = { ...formula, kind: formula.kind === "and" ? "or" : "and", parts } as const;
  if (outcomeFor(language, { ...formula, parts }, test) === undefined) return undefined;
  if (outcomeFor(language, swapped, test) !== undefined) return undefined;

  const [written, operator] = formula.kind === "and" ? ["&&", "||"] : ["||", "&&"];
  const edits = parts.slice(1).map((part, i) => {
    const start = indexInCode(reader, written, (parts[i] ?? part).node.range[1], part.node.range[0]);
    return replace({ range: [start, start + 2] }, operator);
  });
  const isPartial = formula.kind === "and" && parts.length < formula.parts.length;
  const parentheses = isPartial ? parenthesize(reader, first.node, last.node) : [];
  const change = formula.kind === "and" ? "Passing one of the tests is then enough." : "All the tests must then pass.";
  return (
    parentheses && { label: `Use \`${operator}\`.`, edits: [...edits, ...parentheses], caveats: [suggestOnly(change)] }
  );
}

/** `x != null` and `x` in `x != null && x === a && x === b`. */
function isGuard<N extends Located>(reader: Reader<N>, part: Formula<N>): boolean {
  return testsIn(part).every(({ node, comparison }) => !comparison || !!presenceTestOf(reader, node));
}

function indexInCode<N extends Located>(reader: Reader<N>, token: string, start: number, end: number): number {
  const comments = lyingIn(reader.comments, { range: [start, end] });
  let index = reader.text.indexOf(token, start);
  for (const { range } of comments)
    if (range[0] < index && index < range[1]) index = reader.text.indexOf(token, range[1]);
  return index;
}

/** Not where a parenthesis of the code opens or closes between the two. */
function parenthesize<N extends Located>(reader: Reader<N>, first: N, last: N): Edit[] | undefined {
  const between = reader.text.slice(first.range[1], last.range[0]);
  const isBalanced = between.split("(").length === between.split(")").length;
  return isBalanced ? [insertAt(first.range[0], "("), insertAt(last.range[1], ")")] : undefined;
}

/** `xs.some((x) => x === a && x === b)` becomes a search for `a` and another for `b`. */
export function separateSearches<N extends Located>(
  language: Language<N>,
  { call, argument, callback }: Site<N>,
  { formula }: Contradiction<N>,
): Rewrite | undefined {
  const { reader, printer } = language;
  const isWholePredicate = formula.node === callback.result && reader.unwrap(argument) === callback.node;
  if (formula.kind !== "and" || !isWholePredicate || !language.isRepeatable(call)) return undefined;
  if (!formula.parts.every((part) => part.kind === "test" && part.comparison?.operator === "==")) return undefined;
  const code = formula.parts
    .map(({ node }) => primary(applyEdits(reader.text, call.node.range, [replace(formula.node, reader.textOf(node))])))
    .reduce((left, right) => binary(left, "&&", right));
  return {
    label: "Search once for each value.",
    edits: [replace(call.node, printer.fit(call.node, code))],
    caveats: [suggestOnly("It then tells whether all of them are present.")],
  };
}
