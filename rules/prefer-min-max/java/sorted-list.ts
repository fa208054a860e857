/** A list or an array that a statement sorts, and that is then read at one end. */

import { sortedForEnd } from "#analysis/lists";
import { ancestorsOf, contains, userOf, type Variable } from "#analysis/syntax";
import { isNewObject } from "#java/effects";
import type { Sort } from "#java/idioms";
import { importTypes, isPrimitive, type JavaFile, type JavaNode, writerOf } from "#java/syntax";
import { elementTypeOf, isSubtype, typeOf } from "#java/types";
import { type Edit, removeStatements, replace, suggestOnly } from "#rewrite";
import { isJustShownNonEmpty } from "../guard.ts";
import { type Extreme, type Order, orderOf } from "./order.ts";

export function sortedList(file: JavaFile, sort: Sort): Extreme | undefined {
  const { call, subject, kind } = sort;
  const sorted = call.args.length <= 2 ? sortedForEnd(file, call.node, subject) : undefined;
  if (!sorted || writerOf(sorted.read.node)) return undefined;
  const { statement, variable, read, end } = sorted;
  const type = typeOf(file, subject);
  const element = elementTypeOf(file, type);
  const order = orderOf(file, sort.comparator, end, element);
  const search = isPrimitive(element) ? ofNumbers(file, order, subject, element?.name) : ofObjects(file, order, sort);
  if (!search) return undefined;
  const put = replace(read.node, search.text);
  const isProven = kind === "array" ? !!element : isSubtype(file, type, "java.util.List");
  return {
    call: search.call,
    end,
    edits: [...search.edits, ...removeStatements(file.text, [statement], [put]), put],
    caveats: [
      ...order.caveats,
      !isProven && suggestOnly(`This assumes that \`${variable.name}\` is a \`List\`.`),
      !isOwnedHere(file, variable, statement) && suggestOnly(`\`${variable.name}\` is then no longer sorted.`),
      !isJustShownNonEmpty(file, subject, read.node, statement) &&
        suggestOnly("No element then throws `NoSuchElementException`."),
    ],
  };
}

interface Search {
  readonly call: string;
  readonly text: string;
  readonly edits: readonly Edit[];
}

function ofObjects(file: JavaFile, { method, comparator }: Order, { kind, subject }: Sort): Search {
  const { names, edits } = importTypes(file, [
    "java.util.Collections",
    ...(kind === "array" ? ["java.util.Arrays"] : []),
  ]);
  const [collections, arrays] = names;
  const args = [arrays ? `${arrays}.asList(${subject.text})` : subject.text, ...(comparator ? [comparator] : [])];
  return { call: `Collections.${method}()`, text: `${collections}.${method}(${args.join(", ")})`, edits };
}

const GETTERS = new Map([
  ["int", "getAsInt"],
  ["long", "getAsLong"],
  ["double", "getAsDouble"],
]);

/** The other primitives have no stream. */
function ofNumbers(file: JavaFile, { method }: Order, array: JavaNode, element = ""): Search | undefined {
  const getter = GETTERS.get(element);
  const { names, edits } = importTypes(file, ["java.util.Arrays"]);
  const text = `${names[0]}.stream(${array.text}).${method}().${getter}()`;
  return getter ? { call: `Arrays.stream().${method}()`, text, edits } : undefined;
}

/** Made here, handed to nothing, and not sorted again by a loop that keeps it. */
function isOwnedHere(
  file: JavaFile,
  { kind, initializer, reads, declarator }: Variable<JavaNode>,
  sort: JavaNode,
): boolean {
  if (kind !== "local" || !initializer || !isNewObject(file, initializer)) return false;
  if ([...ancestorsOf(file, sort)].some((outer) => file.isLoop(outer) && !contains(outer, declarator))) return false;
  return reads.every((read) => {
    const user = userOf(file, read);
    const isView = file.library.is(user && file.callOf(user), "shares");
    return (
      contains(sort, read) ||
      (!isView && /^(?:method_invocation|field_access|array_access|enhanced_for_statement)$/.test(user?.type ?? ""))
    );
  });
}
