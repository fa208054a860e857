/** Whether the code shows that a list grows with the program's data. Most lists in an application are a handful. */

import { formsOf, isShortByName, lastNameOf } from "#analysis/lists";
import { callGiven, type Located, type Reader, type Variable, variableOf } from "#analysis/syntax";
import { says, singularOf, wordsOf } from "#analysis/vocabulary";

export function grows<N extends Located>(reader: Reader<N>, list: N, baseOf: (list: N) => N): boolean {
  const forms = [...formsOf(reader, list)].map(baseOf);
  if (forms.some((form) => isShortByName(reader, form) || says(pathOf(reader, form), "hand-picked"))) return false;
  // The nearest name that says anything decides.
  for (const form of forms) {
    const variable = variableOf(reader, form);
    const name = lastNameOf(reader, form);
    // Anything that has parts may call them its `items`.
    if (!variable && /^(?:items|getItems)$/.test(name)) continue;
    for (const noun of [elementNounOf(name), variable ? elementTypeOf(reader, variable) : ""]) {
      if (says(noun, "one-of-few")) return false;
      if (says(noun, "piles-up")) return true;
    }
    if (says(reader.callOf(form)?.name, "reads-in-bulk") || (variable && isOpenParameter(reader, variable)))
      return true;
  }
  return false;
}

/** `a.b.c` without what follows its first parenthesis. */
function pathOf<N extends Located>(reader: Reader<N>, node: N): string {
  return /^[\w$#.?!]*/.exec(reader.textOf(node))?.[0] ?? "";
}

/** `order` for `openOrders`, `orderIds`, `orderDataList` and `ordersToShip`. */
function elementNounOf(name: string): string {
  const words = wordsOf(name);
  const end = words.findIndex((word, i) => i > 0 && /^(?:to|by|for|in|of|with|from|ids|uuids)$/.test(word));
  const nouns = words.slice(0, end < 0 ? undefined : end).map((word) => singularOf(word) ?? word);
  while (nouns.length > 1 && /^(?:list|array|set|data|dto|\d+)$/.test(nouns.at(-1) ?? "")) nouns.pop();
  return nouns.join("_");
}

/** `Order` in `List<Order> open` and `open: Order[]`. */
function elementTypeOf<N extends Located>(
  reader: Reader<N>,
  { declarator, statement, initializer }: Variable<N>,
): string {
  const range = [(statement ?? declarator).range[0], initializer?.range[0] ?? declarator.range[1]] as const;
  const [, argument, element] = /<(\w+)>|(\w+)\[\]/.exec(reader.textOf({ range }).slice(0, 200)) ?? [];
  // The type of an id does not say what it is the id of.
  return elementNounOf(argument ?? element ?? "").replace(/^(?:uu)?id$/, "");
}

/** Anyone may call the function with a list of any length, and its name ties it to no one use. */
function isOpenParameter<N extends Located>(reader: Reader<N>, { kind, name, declarator }: Variable<N>): boolean {
  const owner = kind === "parameter" && wordsOf(name).length === 1 ? reader.functionOf(declarator) : undefined;
  if (
    !owner ||
    callGiven(reader, owner) ||
    !reader.callbackOf(owner)?.parameters.some(({ node }) => node === declarator)
  )
    return false;
  const lineStart = reader.text.lastIndexOf("\n", owner.range[0]) + 1;
  return !/\bprivate\b|#\w/.test(reader.text.slice(Math.max(lineStart, owner.range[0] - 200), declarator.range[0]));
}
