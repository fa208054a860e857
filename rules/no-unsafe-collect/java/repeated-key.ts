import { contains, fromName, numberOf, originOf, subtreeOf, variableOf } from "#analysis/syntax";
import { says, singularOf, wordsOf } from "#analysis/vocabulary";
import { streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { elementTypeOf, typeOf } from "#java/types";
import { freshName } from "#java/write";
import { insertAt, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { type Collector, collectorsOf, lastMappingOf, makesMap, partOfEntry, pathOf, resultsOf } from "./collectors.ts";

interface Repeat {
  readonly reason: string;
  /** Whether elements with one key have one value too, so that it does not matter which is kept. */
  readonly areValuesAlike?: boolean;
}

/** `toMap(key, value)` where the code shows that two elements can have one key. */
export function repeatedKey(file: JavaFile, collector: Collector): Finding<MessageId> | undefined {
  const { call, stream, stages } = collector;
  if (!stream || !makesMap(call) || call.args.length !== 2) return undefined;
  // Any stage that leaves elements out may be there to leave out the repeats.
  if (stages.some((stage) => file.library.is(stage, "tests", "cuts", "unique"))) return undefined;
  const repeat = [sharedParent, keyOfOuterElement, fewKeys, countedElements, listedTwice, groupedBeside]
    .map((evidence) => evidence(file, collector))
    .find((found) => !!found);
  if (
    !repeat ||
    /\b(?:IllegalState|IllegalArgument)Exception(?:\.class| \w+\))/.test(file.functionOf(call.node)?.text ?? "")
  )
    return undefined;
  return {
    at: fromName(call),
    messageId: "repeatedKey",
    data: { collector: call.name, reason: repeat.reason },
    skipsTests: true,
    rewrites: [repeat.areValuesAlike && keepingFirst(file, call)],
  };
}

/** `toMap(line -> line.order().id(), line -> line.order())` */
function sharedParent(file: JavaFile, { call, stream, stages }: Collector): Repeat | undefined {
  const mapping = lastMappingOf(file, stages);
  const before = (mapping?.name === "map" && pathOf(file, mapping.args[0])) || [];
  const [key, value] = call.args.map((mapper) => pathOf(file, mapper));
  if (!key || !value || !stream) return undefined;
  const [parent] = [...before, ...key];
  if (!parent || !says(parent, "names-parent") || [...before, ...value][0] !== parent) return undefined;
  if (before.length + key.length + before.length + value.length < 3) return undefined;
  const elements = (before.length > 0 ? mapping : stream.steps.at(-1))?.receiver;
  const type = elements && elementTypeOf(file, typeOf(file, elements))?.name.split(".").at(-1);
  const names = [type, stream.collection?.text].map((name) => wordsOf(name ?? "").at(-1) ?? "");
  const standsForParent = (word: string): boolean =>
    says(word, "names-link") || (singularOf(word) ?? word) === wordsOf(parent).at(-1);
  return names.some(standsForParent)
    ? undefined
    : { reason: `elements with the same \`${parent}\` have the same key`, areValuesAlike: true };
}

/** `flatMap(order -> order.lines().stream().map(line -> entry(order.id(), line)))` */
function keyOfOuterElement(file: JavaFile, { call, stages }: Collector): Repeat | undefined {
  const mapping = lastMappingOf(file, stages);
  const [inner, other] = mapping?.name === "flatMap" ? resultsOf(file, mapping.args[0]) : [];
  const nested = inner && !other ? streamEndingAt(file, inner) : undefined;
  const [step, ...later] = nested?.steps ?? [];
  const pairing =
    step?.name === "map" && later.length === 0 && step.args[0] ? file.callbackOf(step.args[0]) : undefined;
  const [part, deeper] = pathOf(file, call.args[0]) ?? [];
  const key = pairing?.result && !deeper ? partOfEntry(file, pairing.result, part) : undefined;
  const isOptional = !!nested?.collection && typeOf(file, nested.collection)?.name.includes("Optional") !== false;
  if (
    !key ||
    !pairing ||
    !nested?.collection ||
    (isOptional && !/s(?:\(\))?$|getValue\(\)$|List(?:\(\))?$/.test(nested.collection.text))
  )
    return undefined;
  const readsInner = [...subtreeOf(file, key)].some((node) =>
    contains(pairing.node, variableOf(file, node)?.declarator ?? file.root),
  );
  const isSteady = file.effectsOf(key).length === 0;
  return readsInner || !isSteady ? undefined : { reason: "all that `flatMap()` makes of one element has the same key" };
}

/** A length, an initial, a remainder or a test sorts any elements into a few classes. */
function fewKeys(file: JavaFile, { call, stream }: Collector): Repeat | undefined {
  const [key, value] = call.args;
  const source = stream?.collection && originOf(file, stream.collection);
  const isGiven = !!source && variableOf(file, source)?.kind === "parameter";
  const valueResult = value && file.callbackOf(value)?.result;
  if (!isGiven || !key || (pathOf(file, value)?.length !== 0 && numberOf(file, valueResult) !== 1)) return undefined;
  const { result, parameters = [] } = file.callbackOf(key) ?? {};
  const [expression, read] = result ? [file.expressionOf(result), file.callOf(result)] : [];
  const isOfElement = !!read?.receiver && variableOf(file, read.receiver) === parameters[0]?.variable;
  const isText = elementTypeOf(file, typeOf(file, stream.steps.at(-1)!.receiver!))?.name === "java.lang.String";
  const shared =
    isText && pathOf(file, key)?.join() === "length"
      ? "length"
      : isOfElement && /\.(?:charAt\(0|substring\(0, ?1)\)$/.test(read.node.text)
        ? "first letter"
        : expression?.kind === "binary" && expression.operator === "%" && numberOf(file, expression.right)
          ? "remainder"
          : /^(?:compare|not|and|or)$/.test(expression?.kind ?? "") && "answer to this test";
  return shared ? { reason: `two elements can have the same ${shared}` } : undefined;
}

/** `toMap(word -> word, word -> Collections.frequency(words, word))` */
function countedElements(file: JavaFile, { call, stream, stages }: Collector): Repeat | undefined {
  const isOfText = /\.(?:split\("(?: |\\\\[sW]\+?)"\)|chars\(\))/.test(
    stream ? originOf(file, stream.collection ?? stream.source).text : "",
  );
  const isTally = resultsOf(file, call.args[1]).some((result) => /^1L?$/.test(result.text));
  if (isOfText && isTally && pathOf(file, call.args[0])?.length === 0)
    return { reason: "a text can have a word or a letter twice" };
  const [count] = resultsOf(file, call.args[1]).map((result) => file.callOf(result));
  const counted = count?.name === "frequency" ? count.args[0] : undefined;
  const isOwn =
    !!counted && !!stream?.collection && file.same(counted, stream.collection) && !lastMappingOf(file, stages);
  return isOwn && pathOf(file, call.args[0])?.length === 0
    ? { reason: "the elements are counted, so they repeat", areValuesAlike: true }
    : undefined;
}

/** `Stream.of("a", "b", "a")` */
function listedTwice(file: JavaFile, { call, stream, stages }: Collector): Repeat | undefined {
  const listing =
    stream && !lastMappingOf(file, stages)
      ? file.callOf(originOf(file, stream.collection ?? stream.source))
      : undefined;
  if (!listing || !file.library.is(listing, "of-arguments")) return undefined;
  const path = pathOf(file, call.args[0]);
  const keys = listing.args.map((element): string | undefined => {
    const key = path?.length === 1 ? (partOfEntry(file, element, path[0]) ?? element) : element;
    const constant = path && file.expressionOf(key);
    if (constant?.kind !== "constant") return undefined;
    if (path?.length === 0 || key !== element) return key.text;
    return path?.join() === "length" ? `length ${String(constant.value).length}` : undefined;
  });
  const twice = keys.find((key, index) => key !== undefined && keys.indexOf(key) < index);
  return twice ? { reason: `two of the listed elements have the key \`${twice.replace(/^length /, "")}\`` } : undefined;
}

/** The same function groups the same collection by the same key, and not to look for repeats. */
function groupedBeside(file: JavaFile, { call, stream, stages }: Collector): Repeat | undefined {
  const owner = file.functionOf(call.node);
  const key = pathOf(file, call.args[0])?.join();
  const list = stream?.collection;
  if (!owner || !key || !list || stages.length > 0 || !file.hasWord("groupingBy", owner.range)) return undefined;
  if (
    /\b(?:throw|if|assert\w*|check\w*)\b|\?|size\(\)|get\(0\)/.test(owner.text) ||
    variableOf(file, list)?.writes.length !== 0
  )
    return undefined;
  const isGrouped = collectorsOf(file).some(
    (other) =>
      other.call.name === "groupingBy" &&
      file.functionOf(other.call.node) === owner &&
      !!other.stream?.collection &&
      file.same(other.stream.collection, list) &&
      !lastMappingOf(file, other.stages) &&
      pathOf(file, other.call.args[0])?.join() === key,
  );
  return isGrouped ? { reason: "this method also groups the elements by that key" } : undefined;
}

function keepingFirst(file: JavaFile, call: JavaCall): Rewrite {
  return {
    label: "Keep the first value of each key.",
    edits: [insertAt(call.args[1]!.range[1], `, ${mergerOfFirst(file, call.node)}`)],
    caveats: [],
  };
}

export function mergerOfFirst(file: JavaFile, at: JavaNode): string {
  const [first, second] = [freshName(file, at, "first", "kept"), freshName(file, at, "second", "later")];
  return `(${first}, ${second}) -> ${first}`;
}
