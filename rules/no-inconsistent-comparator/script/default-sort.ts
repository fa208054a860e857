/** `numbers.sort()`, which orders by text. */

import { type Call, callGiven, callOn, fromName, numberOf, originOf, usesOfValue } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { binary, insertAt, primary } from "#rewrite";
import type { Finding } from "#rule";
import { sortsNumbersAsText } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { isNullable, typeOf } from "#script/types";
import { arrow } from "#script/write";
import type { MessageId } from "../messages.ts";
import { ORDER_CHANGES } from "../repair.ts";

export function* defaultSorts(file: ScriptFile): Generator<Finding<MessageId>> {
  const sorts = file.calls("sort", "toSorted").filter(({ args }) => args.length === 0);
  for (const sort of sorts) {
    const { receiver, node, name } = sort;
    if (!receiver || !sortsNumbersAsText(file, sort) || hasOnlyDigits(file, receiver)) continue;
    const element = typeOf(file, receiver).element();
    const comparator = arrow(file, ["a", "b"], binary(primary("a"), "-", primary("b")));
    const rewrite = (element.kind === "unknown" || (element.kind === "number" && !isNullable(element))) && {
      label: "Sort by value.",
      edits: [insertAt(node.range[1] - 1, comparator.text)],
      caveats: [ORDER_CHANGES],
    };
    const isOneOfPair = sorts.some((other) => other !== sort && mayBeComparedWith(file, sort, other));
    yield {
      at: fromName(sort),
      messageId: "numbersAsText",
      data: { method: name },
      rewrites: [rewrite],
      isPedantic: isOneOfPair || needsOnlySomeOrder(file, node) || mayBeOfOneWidth(file, receiver),
      skipsTests: true,
    };
  }
}

function hasOnlyDigits(file: ScriptFile, list: Node): boolean {
  const isDigit = (element: Node | null): boolean => !!element && /^\d$/.test(String(numberOf(file, element)));
  return list.type === "ArrayExpression" && list.elements.every(isDigit);
}

/** Two lists that are sorted alike can be compared, whatever the order is. */
function mayBeComparedWith(file: ScriptFile, sort: Call<Node>, other: Call<Node>): boolean {
  const owner = file.functionOf(sort.node);
  return (
    !!owner && owner === file.functionOf(other.node) && /\.every\(|[=!]==? *[\w.]+\[|[eE]qual/.test(file.textOf(owner))
  );
}

/** The list becomes a key, or is checked for equality. */
function needsOnlySomeOrder(file: ScriptFile, sorted: Node): boolean {
  const uses = usesOfValue(file, sorted);
  const makesKey = (use: Node): boolean => {
    const { name = "", args = [] } = callOn(file, use) ?? {};
    const isJoinedTightly = name === "join" && !args.some((separator) => /\s|\\n/.test(file.textOf(separator)));
    return isJoinedTightly || name === "toString" || says(callGiven(file, use)?.name, "takes-canonical-form");
  };
  return uses.length > 0 && uses.every(makesKey);
}

/** Years, times and the members of an enum have as many digits as each other. The order of ids seldom matters. */
function mayBeOfOneWidth(file: ScriptFile, list: Node): boolean {
  const element = typeOf(file, list).element();
  const code = `${file.textOf(list)} ${file.textOf(originOf(file, list))}`;
  return (element.kind === "number" && element.isUnion && !isNullable(element)) || says(code, "of-one-width");
}
