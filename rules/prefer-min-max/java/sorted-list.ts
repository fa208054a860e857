/** A list or an array that a statement sorts, and that is then read at one end. */

import { sortedForEnd } from "#analysis/lists";
import { ancestorsOf, contains, userOf, type Variable } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { isNewObject } from "#java/effects";
import { type Sort, unlessPlainCollection } from "#java/idioms";
import { isPrimitive, type JavaFile, type JavaNode, writerOf } from "#java/syntax";
import { elementTypeOf, isSubtype, typeOf } from "#java/types";
import { className, stepsOf } from "#java/write";
import { call, type Code, removeStatements, reportOnly, suggestOnly, write } from "#rewrite";
import { isJustShownNonEmpty } from "../guard.ts";
import { type Extreme, type Order, orderOf } from "./order.ts";

export function sortedList(file: JavaFile, sort: Sort): Extreme | undefined {
  const { subject, kind } = sort;
  const sorted = sort.call.args.length <= 2 ? sortedForEnd(file, sort.call.node, subject) : undefined;
  if (!sorted || writerOf(sorted.read.node)) return undefined;
  const { statement, variable, read, end } = sorted;
  const type = typeOf(file, subject);
  const element = elementTypeOf(file, type);
  const order = orderOf(file, sort.comparator, end, element);
  const search = isPrimitive(element) ? ofNumbers(file, order, subject, element?.name) : ofObjects(file, order, sort);
  if (!search) return undefined;
  const put = stepsOf(file).put(read.node, search.code);
  const isProven = kind === "array" ? !!element : isSubtype(file, type, "java.util.List");
  return {
    call: search.call,
    end,
    edits: [...removeStatements(file.text, [statement], [put]), put],
    caveats: [
      ...order.caveats,
      unlessPlainCollection(file, subject, "sort"),
      !isProven && suggestOnly(`This assumes that \`${variable.name}\` is a \`List\`.`),
      (says(variable.name, "ordered") || !isOwnedHere(file, variable, statement)) &&
        suggestOnly(`\`${variable.name}\` is then no longer sorted.`),
      userOf(file, read.node)?.type === "ternary_expression" &&
        /\{\s*[\r\n]/.test(sort.comparator?.text ?? "") &&
        reportOnly("The comparator's block would be buried in a conditional."),
      !isJustShownNonEmpty(file, subject, read.node, statement) &&
        suggestOnly("An empty list then throws `NoSuchElementException`."),
    ],
  };
}

interface Search {
  readonly call: string;
  readonly code: Code;
}

function ofObjects(file: JavaFile, { method, comparator }: Order, { kind, subject }: Sort): Search {
  const list = kind === "array" ? call(className(file, "java.util.Arrays"), "asList", subject.text) : subject.text;
  const code = call(className(file, "java.util.Collections"), method, list, ...(comparator ? [comparator] : []));
  return { call: `Collections.${method}()`, code };
}

const GETTERS = new Map([
  ["int", "getAsInt"],
  ["long", "getAsLong"],
  ["double", "getAsDouble"],
]);

/** The other primitives have no stream. */
function ofNumbers(file: JavaFile, { method }: Order, array: JavaNode, element = ""): Search | undefined {
  const getter = GETTERS.get(element);
  if (!getter) return undefined;
  const code = write`${className(file, "java.util.Arrays")}.stream(${array.text}).${method}().${getter}()`;
  return { call: `Arrays.stream().${method}()`, code };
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
