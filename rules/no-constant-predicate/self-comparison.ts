import { fingerprintOf, type Formula, isSteady, testsIn } from "#analysis/predicates";
import type { Located, Reader } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { quote } from "#rewrite";
import type { Found, Language, Site } from "./predicate.ts";

/** `x.id === x.id`, `x.compareTo(x)` */
export function selfComparison<N extends Located>(
  language: Language<N>,
  { callback }: Site<N>,
  condition: Formula<N>,
): Found | undefined {
  const { reader } = language;
  const isAlike = ({ left, right }: { left: N; right: N }): boolean =>
    fingerprintOf(reader, callback, left) === fingerprintOf(reader, callback, right);
  for (const { node } of testsIn(condition)) {
    const test = reader.expressionOf(node);
    const isSelf =
      test.kind === "compare" && isAlike(test) && !language.mayTestForNaN(test.left, test.operator, test.by);
    const sides = isSelf ? test : sidesOfMethod(reader, test.kind === "compare" ? test.left : node);
    if (!sides || !isAlike(sides) || !isSteady(reader, callback, sides.left)) continue;
    // A test may check that `equals` or `compareTo` is reflexive.
    const skipsTests = !isSelf || !/^(?:operator|loose)$/.test(test.by);
    return { at: node, messageId: "selfComparison", data: { value: quote(reader.textOf(sides.left)) }, skipsTests };
  }
  return undefined;
}

function sidesOfMethod<N extends Located>(reader: Reader<N>, node: N): { left: N; right: N } | undefined {
  const { name = "", receiver, args: [argument, ...others] = [] } = reader.callOf(node) ?? {};
  return says(name, "relates") && receiver && argument && others.length === 0
    ? { left: receiver, right: argument }
    : undefined;
}
