import { type Fact, factsFrom } from "#analysis/flow";
import { contains, type Located, originOf, type Reader, rootOf, subtreeOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { feederOf } from "./origins.ts";

/** `row` in `rows.filter((each) => each.length > 0).map((row) => …)`, and the same for a list that the element holds. */
export function hasPassedFilter<N extends Located>(
  reader: Reader<N>,
  list: N,
  showsElement: (fact: Fact<N>, list: N) => boolean,
): boolean {
  const element = rootOf(reader, list);
  const feeder = element && feederOf(reader, element);
  if (!element || !feeder) return false;
  const pathOf = (node: N): string => reader.textOf(node).replace(/^[\w$]+|[?!]/g, "");
  const testsList = (predicate: N): boolean => {
    const { node, result } = reader.callbackOf(predicate) ?? {};
    if (!node || !result) return says(reader.textOf(predicate), "tests-for-elements");
    const facts = factsFrom(reader, result, true);
    return [...subtreeOf(reader, result)].some((part) => {
      const root = pathOf(part) === pathOf(list) ? rootOf(reader, part) : undefined;
      return !!root && contains(node, root.declarator) && facts.some((fact) => showsElement(fact, part));
    });
  };
  const seen = new Set<N>();
  let source = element.kind === "parameter" ? reader.callOf(feeder)?.receiver : feeder;
  while (source && !seen.has(source)) {
    seen.add(source);
    const step = reader.callOf(originOf(reader, source));
    if (step?.name === "filter" && step.args[0] && testsList(step.args[0])) return true;
    source = reader.library.is(step, "keeps-elements", "opens") ? step?.receiver : undefined;
  }
  return false;
}
