import { type Call, type Located, numberOf, type Reader, subtreeOf, type Variable, variableOf } from "#analysis/syntax";

/** The list, and those that it was made from in ways that keep an element. */
export function* formsOf<N extends Located>(reader: Reader<N>, list: N): Generator<N> {
  const seen = new Set<N>();
  for (let form: N | undefined = list; form && !seen.has(form);) {
    seen.add(form);
    yield form;
    const variable: Variable<N> | undefined = variableOf(reader, form);
    const call: Call<N> | undefined = reader.callOf(form);
    if (variable) form = variable.writes.length === 0 ? variable.initializer : undefined;
    else if (call?.args[0] && reader.library.is(call, "of-argument")) form = call.args[0];
    else if (call?.name === "limit") form = (numberOf(reader, call.args[0]) ?? 0) > 0 ? call.receiver : undefined;
    else if (call?.name === "collect" || (call?.name === "slice" && call.args.length === 0)) form = call.receiver;
    else if (call) form = reader.library.is(call, "keeps-size", "keeps-some") ? call.receiver : undefined;
    else form = copiedBy(reader, form);
  }
}

/** `xs` in `[...xs]` and `new ArrayList<>(xs)`. */
function copiedBy<N extends Located>(reader: Reader<N>, node: N): N | undefined {
  const copied = /^\[\s*\.\.\.([\w$.]+(?:\(\))?)\s*\]$|^new \w+(?:<[^()]*>)?\(([\w$.]+(?:\(\))?)\)$/.exec(
    reader.textOf(node),
  );
  const text = copied?.[1] ?? copied?.[2];
  if (text === undefined) return undefined;
  for (const part of subtreeOf(reader, node)) if (reader.textOf(part) === text) return part;
  return undefined;
}
