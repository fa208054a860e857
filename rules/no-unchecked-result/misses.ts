/** Whether anything shows that a search can miss. Code that searches its own data mostly knows what is there. */

import { ingredientsOf, isTakenFromList, lastNameOf, type Lookup } from "#analysis/lists";
import { callGiven, contains, type Located, type Reader, rootOf, variableOf } from "#analysis/syntax";
import { says, singularOf, wordsOf } from "#analysis/vocabulary";

/** Whether the search depends on a parameter, or on what a query has brought. */
export function dependsOnInput<N extends Located>(reader: Reader<N>, search: N): boolean {
  return ingredientsOf(reader, search).some((part) => {
    const variable = variableOf(reader, part);
    if (variable)
      return (
        variable.kind === "parameter" &&
        !contains(search, variable.declarator) &&
        !isElement(reader, variable.declarator)
      );
    const call = reader.callOf(part);
    const isQuery = !!call && says(call.name, "looks-up") && !reader.library.is(call, "finds", "finds-index");
    return isQuery || /^(?:await\s|this\.props\b)/.test(reader.text.slice(part.range[0], part.range[0] + 11));
  });
}

function isElement<N extends Located>(reader: Reader<N>, parameter: N): boolean {
  const owner = reader.functionOf(parameter);
  return !!owner && reader.library.is(callGiven(reader, owner), "calls-each");
}

/** Code that works out a value for itself mostly knows that its list has it. Of a caller's value it cannot know. */
export function isCallersValue<N extends Located>(reader: Reader<N>, value: N | undefined): boolean {
  const variable = value && rootOf(reader, value);
  return variable?.kind === "parameter" && !isElement(reader, variable.declarator);
}

/** The key comes from the list, or the code has the element in hand already, as in `other.id === shape.id`. */
export function isSureToMatch<N extends Located>(reader: Reader<N>, lookups: readonly Lookup<N>[], list: N): boolean {
  const accessOf = (node: N): string | undefined =>
    /(?:\.\w+(?:\(\))?|\[\w+\])$/.exec(reader.textOf(node).slice(-80))?.[0];
  const seeksElement = ({ key, value }: Lookup<N>): boolean => {
    const access = accessOf(key);
    const owner = access && access === accessOf(value) ? reader.textOf(value).slice(0, -access.length) : "";
    return /^\w+$/.test(owner) && !says(owner, "request") && !/^(?:this|props|args|options|data)$/.test(owner);
  };
  return lookups.some((lookup) => seeksElement(lookup) || isTakenFromList(reader, lookup, list));
}

/** "No last payment found", from the variable that takes the result or else from the list. */
export function missingMessageOf<N extends Located>(reader: Reader<N>, result: N, list: N | undefined): string {
  const holder = reader.variableInitializedBy(result)?.name;
  const isTelling = !!holder && holder.length > 2 && !/^(?:match|found|result|value|first|at)$|ind?e?x$/i.test(holder);
  const noun = isTelling ? holder : list && singularOf(lastNameOf(reader, list));
  if (!noun) return "No match found";
  return `No ${isTelling ? "" : "matching "}${wordsOf(noun).join(" ")} found`;
}
