import { isSearchedBefore } from "../../src/analysis/earlier-searches.ts";
import { IDENTITY_KEYS } from "../../src/analysis/identity.ts";
import { callOn } from "../../src/analysis/pipeline.ts";
import { isNullish } from "../../src/analysis/presence.ts";
import { onlyThrows } from "../../src/analysis/returns.ts";
import {
  ancestorsOf,
  contains,
  fromName,
  listReadAtZero,
  numberOf,
  originOf,
  userOf,
} from "../../src/analysis/tree.ts";
import { factsAt } from "../../src/analysis/facts.ts";
import { suggestOnly } from "../../src/analysis/verdict.ts";
import type { JavaCall } from "../../src/java/calls.ts";
import type { JavaFile } from "../../src/java/file.ts";
import { firstMatchOf, onlyMatchEvidenceOf } from "../../src/java/first-match.ts";
import type { JavaNode } from "../../src/java/node.ts";
import {
  collectsToList,
  isCollectorCall,
  openerOf,
  streamEndingAt,
  type StreamPipeline,
} from "../../src/java/streams.ts";
import { isSubtype, typeOf } from "../../src/java/types.ts";
import { emptinessAt } from "../../src/java/walks.ts";
import { replace } from "../../src/rewrite/edit.ts";
import type { Rewrite } from "../../src/rewrite/rewrite.ts";
import type { Context, Finding } from "../../src/rule/definition.ts";
import { isCallersValue, uncheckedUseOf } from "./guards.ts";
import type { MessageId, Options } from "./index.ts";

type Found = Finding<MessageId>;

const TERMINALS = ["findFirst", "findAny", "min", "max", "reduce", "average", "collect", "toList"];

export function* java(file: JavaFile, { options }: Context<Options>): Generator<Found> {
  for (const terminal of file.calls(...TERMINALS)) {
    if (!terminal.receiver) continue;
    const found = givesOptional(file, terminal) ? uncheckedOptional(file, terminal) : uncheckedList(file, terminal);
    if (found && !isOnlyElementLookup(file, terminal, options)) yield found;
  }
  for (const search of file.calls("indexOf", "lastIndexOf")) yield* uncheckedIndex(file, search);
}

function givesOptional(file: JavaFile, { name, args }: JavaCall): boolean {
  if (name === "toList") return false;
  if (name !== "collect" && name !== "reduce") return true;
  const fold =
    name === "collect" && isCollectorCall(file, args[0], "minBy", "maxBy", "reducing")
      ? file.callOf(args[0]!)
      : undefined;
  const [argument, ...others] = name === "reduce" ? args : (fold?.args ?? []);
  const reducer = argument && file.callbackOf(argument);
  // A reducer that only throws says that there is exactly one element.
  return !!argument && others.length === 0 && !(reducer && onlyThrows(file, reducer));
}

function isOnlyElementLookup(
  file: JavaFile,
  terminal: JavaCall,
  { identityKeys, ignoreFirstMatches }: Options,
): boolean {
  const match = firstMatchOf(file, terminal);
  return !!match && (ignoreFirstMatches || !!onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...identityKeys]));
}

function uncheckedOptional(file: JavaFile, terminal: JavaCall): Found | undefined {
  const use = uncheckedUseOf(file, afterMaps(file, terminal.node), (value) => !!getterOf(file, value));
  const getter = use && getterOf(file, use);
  if (!getter || !mayBeEmpty(file, terminal, getter.node)) return undefined;
  const at = fromName(getter);
  const rewriteTo = (text: string, label: string, change: string): Rewrite => ({
    label,
    edits: [replace(at, text)],
    caveats: [suggestOnly(change)],
  });
  const message = terminal.name.startsWith("find") ? "No element matches" : "There are no elements";
  const failure = `orElseThrow(() -> new IllegalStateException("${message}"))`;
  const fallback = getter.name.startsWith("getAs") ? "0" : isHandedOn(file, getter.node) ? "null" : undefined;
  return {
    at,
    messageId: getter.name === "orElse" ? "nullFallback" : "emptyOptional",
    data: { getter: getter.name, method: terminal.name },
    rewrites: [
      rewriteTo(failure, "Throw an error that says what is missing.", "The class of the exception changes."),
      !!fallback && rewriteTo(`orElse(${fallback})`, `Fall back to \`${fallback}\`.`, "It no longer throws."),
    ],
  };
}

function afterMaps(file: JavaFile, optional: JavaNode): JavaNode {
  let end = optional;
  for (let next = callOn(file, end); next?.name === "map"; next = callOn(file, end)) end = next.node;
  return end;
}

/** `get()`, or an `orElse(null)` whose value is read from at once. */
function getterOf(file: JavaFile, optional: JavaNode): JavaCall | undefined {
  const call = callOn(file, afterMaps(file, optional));
  if (!call) return undefined;
  if (/^get(?:As(?:Int|Long|Double))?$/.test(call.name)) return call.args.length === 0 ? call : undefined;
  const isReadFrom = !!callOn(file, call.node) || userOf(file, call.node)?.type === "field_access";
  return call.name === "orElse" && !!call.args[0] && isNullish(file, call.args[0]) && isReadFrom ? call : undefined;
}

/** Returned as an object, where null is a usual way to say that there is none. */
function isHandedOn(file: JavaFile, value: JavaNode): boolean {
  const written = userOf(file, value)?.type === "return_statement" ? file.functionOf(value)?.field("type") : undefined;
  return !!written && /^[A-Z]/.test(written.text);
}

/** `filter(p).toList().get(0)`, which is `filter(p).findFirst().get()` by a longer way. */
function uncheckedList(file: JavaFile, terminal: JavaCall): Found | undefined {
  if (!collectsToList(file, terminal)) return undefined;
  const holder = file.variableInitializedBy(terminal.node);
  const use = uncheckedUseOf(file, terminal.node, (list) => {
    const call = callOn(file, list);
    return !!call && !!listReadAtZero(file, call.node);
  });
  const getter = use && callOn(file, use);
  const isSearch =
    getter && streamEndingAt(file, terminal.node)?.steps.some(({ name }) => /^(?:filter|sorted)$/.test(name));
  if (!isSearch || (holder && emptinessAt(file, use, use) !== "unchecked") || !mayBeEmpty(file, terminal, use))
    return undefined;
  return { at: fromName(getter), messageId: "emptyList", data: { getter: getter.name } };
}

function mayBeEmpty(file: JavaFile, { node, receiver = node }: JavaCall, at: JavaNode): boolean {
  const stream = streamEndingAt(file, node);
  if (!stream || isEndless(file, stream) || isCaught(file, at)) return false;
  const predicates = stream.steps.flatMap(({ name, args }) => (name === "filter" ? args : []));
  if (isSearchedBefore(file, stream.collection ?? stream.source, predicates, at)) return false;
  if (factsAt(file, at).some(({ test }) => test.text.startsWith(node.text))) return false;
  const keepsAll = stream.steps.every(
    ({ name }) => !/^(?:filter|flatMap\w*|mapMulti\w*|takeWhile|dropWhile)$/.test(name),
  );
  const list = keepsAll
    ? (rangeOf(file, stream) ?? (stream.steps.some(({ name }) => name === "skip") ? stream.source : receiver))
    : receiver;
  return list !== true && emptinessAt(file, list, at) === "unchecked";
}

function isEndless(file: JavaFile, { source, steps }: StreamPipeline): boolean {
  const opener = openerOf(file, source);
  const neverEnds = opener?.name === "generate" || (opener?.name === "iterate" && opener.args.length === 2);
  return neverEnds && !steps.some(({ name }) => name === "limit" || name === "takeWhile");
}

/** The list that `range(0, xs.size())` walks, or `true` for a range between constants that has an element. */
function rangeOf(file: JavaFile, { source }: StreamPipeline): JavaNode | true | undefined {
  const opener = openerOf(file, source);
  const [from, to] = opener?.name.startsWith("range") ? opener.args.map((bound) => originOf(file, bound)) : [];
  const size = to && file.expressionOf(to);
  if (size?.kind === "size") return size.of;
  return (numberOf(file, from) ?? Infinity) < (numberOf(file, to) ?? -Infinity) || undefined;
}

function isCaught(file: JavaFile, node: JavaNode): boolean {
  return [...ancestorsOf(file, node)].some(
    (outer) =>
      outer.type.startsWith("try_") &&
      contains(outer.field("body")!, node) &&
      outer.children.some(
        ({ type, children }) => type === "catch_clause" && /NoSuchElement|OutOfBounds/.test(children[0]!.text),
      ),
  );
}

/** `list.remove(list.indexOf(x))` */
function* uncheckedIndex(file: JavaFile, search: JavaCall): Generator<Found> {
  const { node, receiver, name } = search;
  const takerOf = (index: JavaNode): JavaCall | undefined => {
    const user = userOf(file, index);
    const call = user?.type === "argument_list" ? file.callOf(user.parent!) : undefined;
    return call?.args[0] === index && /^(?:get|set|remove)$/.test(call.name) && isList(file, call.receiver)
      ? call
      : undefined;
  };
  const use = uncheckedUseOf(file, node, (index) => !!takerOf(index));
  if (!use || !receiver || !isList(file, receiver) || !isCallersValue(file, search.args[0])) return;
  if (isSearchedBefore(file, receiver, [], use) || isCaught(file, use)) return;
  yield {
    at: fromName(search),
    messageId: "missingIndex",
    data: { method: name, outcome: `\`${takerOf(use)?.name}()\` then throws` },
  };
}

function isList(file: JavaFile, node: JavaNode | undefined): boolean {
  return !!node && isSubtype(file, typeOf(file, node), "java.util.List");
}
