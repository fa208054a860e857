import {
  type Callback,
  contains,
  ELEMENT,
  type Located,
  lyingIn,
  type Reader,
  subtreeOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";

/** A part of a predicate as text that does not depend on what the element is called. */
export function fingerprintOf<N extends Located>(reader: Reader<N>, { parameters }: Callback<N>, node: N): string {
  const bare = reader.unwrap(node);
  let text = "";
  let offset = bare.range[0];
  for (const { range } of lyingIn(parameters[0]?.variable?.reads ?? [], bare)) {
    text += reader.text.slice(offset, range[0]) + ELEMENT;
    offset = range[1];
  }
  return (text + reader.text.slice(offset, bare.range[1])).replace(
    /\s*[\r\n]\s*(\.?)/g,
    (_, dot: string) => dot || " ",
  );
}

/** Whether two predicates are written alike but for the name of the element, and read the same variables. */
export function isSamePredicate<N extends Located>(reader: Reader<N>, left: N, right: N): boolean {
  if (reader.same(left, right)) return true;
  const [mine, theirs] = [left, right].map((predicate) => partsOf(reader, predicate));
  return !!mine && mine.length === theirs?.length && mine.every((part, i) => part === theirs[i]);
}

/** The text of the result, and what that does not show: patterns, later parameters, and what outer names mean. */
function partsOf<N extends Located>(reader: Reader<N>, predicate: N): (string | Variable<N>)[] | undefined {
  const callback = reader.callbackOf(predicate);
  if (!callback?.result) return undefined;
  const parameters = callback.parameters.map(({ node, variable }, i) =>
    variable && i === 0 ? ELEMENT : reader.textOf(node),
  );
  const outerVariables = [...subtreeOf(reader, callback.result)]
    .flatMap((node) => variableOf(reader, node) ?? [])
    .filter(({ declarator }) => !contains(callback.node, declarator));
  return [fingerprintOf(reader, callback, callback.result), ...parameters, ...outerVariables];
}
