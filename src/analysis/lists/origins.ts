/** What a value is worked out from. */

import {
  callGiven,
  contains,
  type Located,
  originOf,
  type Reader,
  subtreeOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";

/** What each call passes for a parameter, where the file has all the calls of its function. */
export type ArgumentsFor<N> = (parameter: Variable<N>) => readonly N[] | undefined;

const DEEPEST_BINDING = 4;
const MOST_ORIGINS = 12;
const LONGEST_ORIGIN = 2000;

/** The list that gives a loop's variable its values, or the call that is given a parameter's callback. */
export function feederOf<N extends Located>(reader: Reader<N>, variable: Variable<N>): N | undefined {
  if (variable.kind === "parameter") {
    const callback = reader.functionOf(variable.declarator);
    return callback && callGiven(reader, callback)?.node;
  }
  let outer = reader.parentOf(variable.declarator);
  for (let depth = 0; outer && depth < DEEPEST_BINDING; depth++, outer = reader.parentOf(outer)) {
    const loop = reader.statementOf(outer);
    if (loop.kind === "for-each" && loop.variables.includes(variable)) return loop.source;
  }
  return undefined;
}

/** The parts of an expression, and of those that gave its locals their values. */
export function ingredientsOf<N extends Located>(reader: Reader<N>, value: N): N[] {
  const origins = new Set([value]);
  const parts: N[] = [];
  for (const origin of origins) {
    if (origin.range[1] - origin.range[0] > LONGEST_ORIGIN) continue;
    for (const part of subtreeOf(reader, origin)) {
      parts.push(part);
      const variable = variableOf(reader, part);
      const isFollowed = variable && variable.kind !== "shared" && !contains(origin, variable.declarator);
      const earlier = isFollowed && origins.size < MOST_ORIGINS ? givenTo(reader, variable) : undefined;
      if (earlier) origins.add(earlier);
    }
  }
  return parts;
}

function givenTo<N extends Located>(reader: Reader<N>, variable: Variable<N>): N | undefined {
  const feeder = feederOf(reader, variable);
  if (variable.kind === "parameter") return feeder && reader.callOf(feeder)?.receiver;
  // A name in a pattern has no initializer of its own.
  return variable.initializer ?? feeder ?? (variable.statement && reader.childrenOf(variable.declarator).at(-1));
}

/** The last name in `a.b`, `a.getB()` or `a.b(x)`. */
export function lastNameOf<N extends Located>(reader: Reader<N>, node: N): string {
  return reader.callOf(node)?.name ?? /[\w$]*$/.exec(reader.textOf(reader.unwrap(node)).slice(-80))?.[0] ?? "";
}

/** A list that the source code spells out: a constant by its name or its literal, the values of an enum, or a service's providers. */
export function isFixedTable<N extends Located>(reader: Reader<N>, list: N): boolean {
  const table =
    /^(?:[\w$]+\.)*[A-Z][A-Z\d_]+$|(?:^|\(|\b[A-Z]\w*\.)values\(\)|getEnumConstants|ServiceLoader\.load|EnumSet\.allOf|^\[\s*\{/;
  return [list, originOf(reader, list)].some((node) => table.test(reader.textOf(node)));
}
