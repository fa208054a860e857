import { outcomesOf } from "#analysis/flow";
import { isSteady } from "#analysis/predicates";
import type { Located, Reader, Variable } from "#analysis/syntax";
import type { Found, Site } from "./predicate.ts";

/** `variables` are those of all the parameters. */
export function unreadElementOf<N extends Located>(
  reader: Reader<N>,
  { call, argument, callback }: Site<N>,
  variables: readonly Variable<N>[],
): Found | undefined {
  const [element] = variables;
  if (!element || variables.some(({ reads }) => reads.length > 0)) return undefined;
  const isInPlace = reader.unwrap(argument) === callback.node;
  const isOnPurpose =
    /^(?:_|\$$|ignored?$|unused)/.test(element.name) ||
    outcomesOf(reader, callback).every((outcome) => reader.expressionOf(outcome).kind === "constant");
  if (!isInPlace || isOnPurpose || !isSteady(reader, callback, callback.body)) return undefined;
  return { at: element.declarator, messageId: "unreadElement", data: { name: element.name, method: call.name } };
}
