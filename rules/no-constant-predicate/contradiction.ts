import { contradictionIn, type Formula } from "#analysis/predicates";
import type { Located } from "#analysis/syntax";
import { quote } from "#rewrite";
import { otherOperator, separateSearches } from "./contradiction-rewrites.ts";
import type { Found, Language, Site } from "./predicate.ts";

/** `x === "a" && x === "b"`, `x != a || x != b`, `length >= 0` */
export function contradiction<N extends Located>(
  language: Language<N>,
  site: Site<N>,
  condition: Formula<N>,
): Found | undefined {
  const found = contradictionIn(language, site.callback, condition);
  if (!found) return undefined;
  const { reader } = language;
  const { formula, holds, test } = found;
  const compared = reader.expressionOf(test.node);
  const subject = test.operand ?? (compared.kind === "compare" ? compared.left : test.node);
  const data = { outcome: String(holds), subject: quote(reader.textOf(subject)) };
  const swap = otherOperator(language, found);
  const at = reader.unwrap(formula.node);
  if (!swap) return { at, messageId: "settled", data };
  return {
    at,
    messageId: "wrongOperator",
    data: { ...data, operator: formula.kind === "and" ? "||" : "&&" },
    rewrites: [swap, separateSearches(language, site, found)],
  };
}
