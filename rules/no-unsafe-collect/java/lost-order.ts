import { callGiven, fromName, originOf, userOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { callEffectsOf } from "#java/effects";
import { collectsToList, streamEndingAt } from "#java/idioms";
import { argumentsOf, isInferredType, type JavaCall, type JavaFile, type JavaNode, simpleNameOf } from "#java/syntax";
import { isStaticCall, methodReferenceOf } from "#java/types";
import { className } from "#java/write";
import { type Edit, insertAt, replace, type Rewrite, suggestOnly, write } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { type Collector, lastMappingOf, makesMap, pathOf } from "./collectors.ts";
import { mergerOfFirst } from "./repeated-key.ts";

const HASHED = /^(?:java\.util\.)?Hash(?:Set|Map)(?:<.*>)?::new$|^\(\) -> new Hash(?:Set|Map)\b/;

/** `sorted().collect(toSet())` */
export function lostOrder(file: JavaFile, { call, stages }: Collector): Finding<MessageId> | undefined {
  const sort = idleSortOf(file, stages);
  if (!sort || !losesOrder(file, call, sort, stages)) return undefined;
  const functions = call.args.filter((argument) => !HASHED.test(argument.text) && !file.callOf(argument));
  if (functions.some((mapper) => mayUseOrder(file, mapper))) return undefined;
  const keeper = /Set$|Collection$/.test(call.name) ? "LinkedHashSet" : "LinkedHashMap";
  const factory = call.args.find(({ text }) => HASHED.test(text));
  return {
    at: fromName(call),
    messageId: "lostOrder",
    data: { keeper, loser: factory ? keeper.replace("Linked", "") : `${call.name}()` },
    rewrites: [keepingOrder(file, call, keeper, factory)],
  };
}

/** `new HashSet<>(xs.stream().sorted().toList())` and `Set.copyOf(…)`. */
export function* copiedOutOfOrder(file: JavaFile): Generator<Finding<MessageId>> {
  if (!file.hasWord("sorted")) return;
  const copies = file.calls("copyOf").filter((call) => isStaticCall(file, call, "java.util.Set"));
  for (const copy of [...file.creations("HashSet"), ...copies.map(({ node }) => node)]) {
    const [list] = argumentsOf(copy);
    const steps = (list && streamEndingAt(file, list)?.steps) ?? [];
    const terminal = steps.at(-1);
    if (!terminal || !collectsToList(file, terminal) || !idleSortOf(file, steps.slice(0, -1))) continue;
    const type = copy.field("type");
    const name = type?.type === "generic_type" ? type.children[0] : type;
    const edits = name && [replace(name, className(file, "java.util.LinkedHashSet"))];
    yield {
      at: type ?? copy.field("name")!,
      messageId: "lostOrder",
      data: { keeper: "LinkedHashSet", loser: type ? simpleNameOf(type) : "Set.copyOf()" },
      rewrites: [edits && takesSubclass(file, copy) && { label: "Use a `LinkedHashSet`.", edits, caveats: [] }],
    };
  }
}

/** `sorted(order).forEach(entry -> map.put(entry.getKey(), entry.getValue()))`, where the map is a new `HashMap`. */
export function* putOutOfOrder(file: JavaFile): Generator<Finding<MessageId>> {
  for (const terminal of file.hasWord("sorted") ? file.calls("forEach", "forEachOrdered") : []) {
    const put = /^(\w+) -> (\w+)\.put\(\1\.getKey\(\), \1\.getValue\(\)\)$/.test(terminal.args[0]?.text ?? "");
    const target = put ? file.callOf(file.callbackOf(terminal.args[0]!)!.body)?.receiver : undefined;
    const map = target && variableOf(file, target)?.kind === "local" ? originOf(file, target) : undefined;
    const type = map?.type === "object_creation_expression" ? map.field("type") : undefined;
    const stream = type && simpleNameOf(type) === "HashMap" ? streamEndingAt(file, terminal.node) : undefined;
    const stages = stream?.steps.slice(0, -1) ?? [];
    const isOfMap = !!stream?.collection?.text.endsWith(".entrySet()") && !lastMappingOf(file, stages);
    if (!type || !isOfMap || !idleSortOf(file, stages)) continue;
    const edits = [
      replace(type.type === "generic_type" ? type.children[0]! : type, className(file, "java.util.LinkedHashMap")),
    ];
    yield {
      at: terminal.args[0]!,
      messageId: "lostOrder",
      data: { keeper: "LinkedHashMap", loser: "HashMap" },
      rewrites: [{ label: "Use a `LinkedHashMap`.", edits, caveats: [] }],
    };
  }
}

/** The last sort, if no later stage has a use for its order, as `limit()` has. */
function idleSortOf(file: JavaFile, stages: readonly JavaCall[]): JavaCall | undefined {
  const index = stages.findLastIndex(({ name }) => name === "sorted");
  const usesOrder = ({ name, args }: JavaCall): boolean =>
    !/^(?:map(?:To\w+)?|flatMap|filter|distinct|boxed)$/.test(name) || args.some((mapper) => mayUseOrder(file, mapper));
  return stages.slice(index + 1).some(usesOrder) ? undefined : stages[index];
}

/** A function with an effect may number the elements, or take their locks, in order. */
function mayUseOrder(file: JavaFile, mapper: JavaNode): boolean {
  return callEffectsOf(file, mapper).some(({ kind, node }) => {
    const name =
      methodReferenceOf(file, node)?.name ??
      file.callOf(node)?.name ??
      (node.type === "object_creation_expression" ? "new" : "");
    return kind !== "throw" && (kind !== "call" || !says(name, "builds-value") || says(name, "unsteady"));
  });
}

function losesOrder(file: JavaFile, call: JavaCall, sort: JavaCall, stages: readonly JavaCall[]): boolean {
  const { name, args } = call;
  const isHashed = args.some(({ text }) => HASHED.test(text));
  if (name === "toCollection") return isHashed;
  if (name.endsWith("Set")) return true;
  const key = pathOf(file, args[0])?.join();
  if (makesMap(call)) {
    // With a merge function the order decides which value wins, unless the keys are those of a map.
    const hasNoRepeats =
      key === "key" &&
      /\.entrySet\(\)\s*\.\s*stream\(\)/.test(sort.receiver?.text ?? "") &&
      stages.every((stage) => file.library.is(stage, "keeps-elements"));
    return name !== "toImmutableMap" && (args.length === 2 || (hasNoRepeats && (args.length === 3 || isHashed)));
  }
  if (name !== "groupingBy" || (args.length === 3 && !isHashed)) return false;
  // The lists in the groups keep the order, which is of no use where it is that of the groups' own key.
  const comparing = sort.args[0] && file.callOf(sort.args[0]);
  const byKey = comparing?.name === "reversed" && comparing.receiver ? file.callOf(comparing.receiver) : comparing;
  const isByKey =
    !!key &&
    sort === stages.at(-1) &&
    !!byKey?.name.startsWith("comparing") &&
    pathOf(file, byKey.args[0])?.join() === key;
  return (
    isByKey ||
    (args.length > 1 && /^(?:counting|toSet|summing(?:Int|Long))$/.test(file.callOf(args.at(-1)!)?.name ?? ""))
  );
}

function keepingOrder(
  file: JavaFile,
  call: JavaCall,
  keeper: string,
  factory: JavaNode | undefined,
): Rewrite | undefined {
  const { name, args, node } = call;
  const collect = callGiven(file, node);
  if (collect?.name !== "collect" || !takesSubclass(file, collect.node)) return undefined;
  const maker = write`${className(file, `java.util.${keeper}`)}::new`;
  const collectors = call.receiver?.text ?? className(file, "java.util.stream.Collectors");
  const [first, last] = [args[0]?.range[1] ?? 0, args.at(-1)?.range[1] ?? 0];
  const addsMerger = name === "toMap" && args.length === 2;
  let edit: Edit | undefined;
  if (factory) edit = replace(factory, maker);
  else if (name === "toSet") edit = replace(node, write`${collectors}.toCollection(${maker})`);
  else if (name === "toMap")
    edit = insertAt(last, write`${addsMerger ? `, ${mergerOfFirst(file, node)}` : ""}, ${maker}`);
  else if (name === "groupingBy")
    edit = insertAt(first, args.length > 1 ? write`, ${maker}` : write`, ${maker}, ${collectors}.toList()`);
  const caveats = [addsMerger && suggestOnly("A repeated key then keeps its first value.")];
  return edit && { label: `Collect into a \`${keeper}\`.`, edits: [edit], caveats };
}

/** A `var` or a lambda would take the narrower type for its own. */
function takesSubclass(file: JavaFile, value: JavaNode): boolean {
  const user = userOf(file, value);
  if (user?.type === "variable_declarator")
    return !isInferredType(file, user.parent?.field("type")) || file.variableInitializedBy(value)?.writes.length === 0;
  return (
    user?.type === "assignment_expression" ||
    (user?.type === "return_statement" && file.functionOf(user)?.type !== "lambda_expression")
  );
}
