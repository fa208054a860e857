import { absentBy, conditionsWithin } from "#analysis/flow";
import { callOn, isConstant, precedes, subtreeOf, variableOf } from "#analysis/syntax";
import { enclosing, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { ownMethodsOf } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { branchesOf, type Collector, lastMappingOf, makesMap, partOfEntry, pathOf, resultsOf } from "./collectors.ts";

/** `toMap(User::id, user -> user.isHidden() ? null : user.name())` */
export function nullCollected(file: JavaFile, collector: Collector): Finding<MessageId> | undefined {
  const { call } = collector;
  const [key, value] = call.args;
  const refused: [part: string, mapper: JavaNode | undefined][] = makesMap(call)
    ? [["value", value], ...(call.name === "toMap" ? [] : [["key", key] as [string, JavaNode | undefined]])]
    : call.name.startsWith("groupingBy")
      ? [["key", key]]
      : call.name.startsWith("toUnmodifiable")
        ? [["element", undefined]]
        : [];
  for (const [part, mapper] of refused) {
    const at = nullFrom(file, collector, mapper);
    if (at) return { at, messageId: "nullCollected", data: { collector: call.name, part }, skipsTests: true };
  }
  return undefined;
}

/** Where a null comes into what a function gives, or with no function into the elements themselves. */
function nullFrom(file: JavaFile, { stream, stages }: Collector, mapper: JavaNode | undefined): JavaNode | undefined {
  const filters = stages.filter((stage) => file.library.is(stage, "tests"));
  const path = mapper ? pathOf(file, mapper) : [];
  if (mapper && !path)
    return stream || !/filter/.test(file.functionOf(mapper)?.text ?? "") ? nullOf(file, mapper, filters) : undefined;
  const mapping = lastMappingOf(file, stages);
  if (
    !path ||
    path.length > 1 ||
    filters.some((filter) => !mapping || precedes(mapping.node, { range: filter.nameRange }))
  )
    return undefined;
  if (!mapping) return path[0] === "value" ? nullPutInto(file, stream?.collection) : undefined;
  const [maker] = /^map(?:ToObj)?$/.test(mapping.name) ? mapping.args : [];
  if (!maker || path.length === 0) return maker && nullOf(file, maker, filters);
  const parts = resultsOf(file, maker).flatMap((entry) => partOfEntry(file, entry, path[0]) ?? []);
  return isRuledOut(file, maker, filters)
    ? undefined
    : parts.flatMap((part) => branchesOf(file, part)).find((part) => mayBeNull(file, part));
}

function nullOf(file: JavaFile, mapper: JavaNode, filters: readonly JavaCall[]): JavaNode | undefined {
  const callback = file.callbackOf(mapper);
  if (callback?.node.type === "method_declaration")
    return filters.length === 0 && answersNull(file, callback.node) ? mapper : undefined;
  if (isRuledOut(file, mapper, filters)) return undefined;
  return resultsOf(file, mapper).find((result) => {
    const call = file.callOf(result);
    const [method, overload] = call && filters.length === 0 ? ownMethodsOf(file, call) : [];
    if (method && !overload) return answersNull(file, method);
    return mayBeNull(file, result) && !isTested(file, result) && !isForNullElement(file, result, mapper);
  });
}

/** `row -> row == null ? null : row.name()` makes no null of its own. */
function isForNullElement(file: JavaFile, result: JavaNode, mapper: JavaNode): boolean {
  return conditionsWithin(file, result, mapper).some(
    (fact) => variableOf(file, absentBy(file, fact))?.kind === "parameter",
  );
}

/** `null`, `orElse(null)` or `getOrDefault(key, null)`. */
function mayBeNull(file: JavaFile, value: JavaNode): boolean {
  const { name = "", args = [] } = file.callOf(value) ?? {};
  return (
    isConstant(file, /^(?:orElse|getOrDefault)$/.test(name) ? args.at(-1) : value, null) &&
    !searchesOwnGroup(file, value)
  );
}

/** `group.stream().max(order).orElse(null)` is never null for a group, which has an element. */
function searchesOwnGroup(file: JavaFile, value: JavaNode): boolean {
  return /\.(?:m(?:ax|in)|reduce|find(?:First|Any))\(/.test(value.text) && !/\.filter\(/.test(value.text);
}

/** The local that holds the value is looked at before it is given. */
function isTested(file: JavaFile, value: JavaNode): boolean {
  const holder = enclosing(value, ({ type }) => type === "variable_declarator" || type === "lambda_expression");
  const local = holder?.type === "variable_declarator" ? file.variableInitializedBy(holder.field("value")!) : undefined;
  return (local?.reads.length ?? 0) > 1;
}

/** A filter that reads what the function reads may keep the null case away. */
function isRuledOut(file: JavaFile, mapper: JavaNode, filters: readonly JavaCall[]): boolean {
  const namesIn = (code: JavaNode | undefined): string[] =>
    code
      ? [...subtreeOf(file, code)].flatMap((node) =>
          node.type === "identifier" && variableOf(file, node)?.kind !== "parameter" ? [node.text] : [],
        )
      : [];
  const read = new Set(namesIn(file.callbackOf(mapper)?.node));
  return filters.some(({ args: [predicate] }) => {
    const isOpaque =
      !!predicate &&
      (/null/i.test(predicate.text) ||
        file.callbackOf(predicate)?.node.type !== "lambda_expression" ||
        file.effectsOf(file.callbackOf(predicate)!.body).length > 0);
    return (isOpaque && !pathOf(file, predicate)) || namesIn(predicate).some((name) => read.has(name));
  });
}

/** A method that gives null for some argument that is not null. A last `return null` may be out of reach. */
function answersNull(file: JavaFile, method: JavaNode): boolean {
  const body = method.field("body");
  if (!body || !/\bprivate\b|\bstatic\b/.test(method.childOfType("modifiers")?.text ?? "")) return false;
  return resultsOf(file, method).some((result) => {
    const conditions = conditionsWithin(file, result, body);
    const isForNullArgument = conditions.some(
      (fact) => variableOf(file, absentBy(file, fact))?.kind === "parameter" || /null/.test(fact.test.text),
    );
    const isLast = body.children.length > 1 && result.parent === body.children.at(-1);
    const isAside = !!enclosing(result, ({ type }) => type === "catch_clause" || type === "switch_block");
    return isConstant(file, result, null) && conditions.length > 0 && !isForNullArgument && !isLast && !isAside;
  });
}

/** `map.put(key, null)` on the local map whose entries are collected. */
function nullPutInto(file: JavaFile, entries: JavaNode | undefined): JavaNode | undefined {
  const view = entries && file.callOf(entries);
  const map = view?.name === "entrySet" ? variableOf(file, view.receiver) : undefined;
  if (!view || map?.kind !== "local" || map.writes.length > 0) return undefined;
  const earlier = map.reads.filter((read) => precedes(read, view.node)).map((read) => callOn(file, read));
  if (!earlier.every((call) => call?.name === "put")) return undefined;
  const isKept = (put: JavaCall): boolean =>
    !earlier.some((other) => other !== put && file.same(other!.args[0]!, put.args[0]!));
  return earlier
    .flatMap((put) => (put?.args[1] && isKept(put) ? branchesOf(file, put.args[1]) : []))
    .find((value) => mayBeNull(file, value));
}
