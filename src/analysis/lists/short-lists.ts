/** Lists whose length the source code or a configuration decides, as far as their names show. */

import { type Located, originOf, type Reader, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

/** The last name of `a.b`, `a.b(x)` or `a.b.length`. */
const LAST_NAME = /([\w$]+)(?:\([^()]*\))?(?:\.(?:length|size)(?:\(\))?)?$/;
const LONGEST_PATH = 120;

/** Whether a list, or its size, is named for what comes in handfuls, or is a rest parameter. */
export function isShortByName<N extends Located>(reader: Reader<N>, list: N): boolean {
  const view = reader.expressionOf(list);
  const named = view.kind === "size" ? view.of : list;
  const { kind, declarator } = variableOf(reader, named) ?? {};
  if (kind === "parameter" && declarator && reader.text.endsWith("...", declarator.range[0])) return true;
  return [named, originOf(reader, named)].some((node) => {
    const name = LAST_NAME.exec(reader.textOf(node).slice(-LONGEST_PATH))?.[1] ?? "";
    return says(name, "few");
  });
}
