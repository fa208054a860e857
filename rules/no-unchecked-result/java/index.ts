import { isNullish, onlyThrows } from "#analysis/flow";
import { isSearchedBefore } from "#analysis/lists";
import { callGiven, callOn, fromName, listReadAtZero, userOf } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import {
  collectsToList,
  emptinessAt,
  firstMatchOf,
  isCollectorCall,
  onlyMatchEvidenceOf,
  streamEndingAt,
} from "#java/idioms";
import { isPrimitive, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { isSubtype, typeOf, typeOfVariable } from "#java/types";
import { replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Context, Finding } from "#rule";
import { preferOnlyElement } from "../../prefer-only-element/index.ts";
import type { Options } from "../../prefer-only-element/options.ts";
import { isCallersValue, uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { isCaught, mayBeEmpty } from "./empty-streams.ts";

type Found = Finding<MessageId>;

const TERMINALS = ["findFirst", "findAny", "min", "max", "reduce", "average", "collect", "toList"];

export function* java(file: JavaFile, { optionsOf }: Context): Generator<Found> {
  const options = optionsOf(preferOnlyElement);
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

function isOnlyElementLookup(file: JavaFile, terminal: JavaCall, { identityKeys, reportAll }: Options): boolean {
  const match = firstMatchOf(file, terminal);
  return !!match && (reportAll || !!onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...identityKeys]));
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
  const message =
    terminal.name.startsWith("find") && isFiltered(file, terminal, getter)
      ? "No element matches"
      : "There are no elements";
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

function isFiltered(file: JavaFile, terminal: JavaCall, getter: JavaCall): boolean {
  const steps = streamEndingAt(file, terminal.node)?.steps ?? [];
  return getter.receiver !== terminal.node || steps.some(({ name }) => name === "filter" || name === "dropWhile");
}

function afterMaps(file: JavaFile, optional: JavaNode): JavaNode {
  let end = optional;
  for (let next = callOn(file, end); next && /^(?:map|flatMap|filter)$/.test(next.name); next = callOn(file, end))
    end = next.node;
  return end;
}

/** `get()`, or an `orElse(null)` whose value is read from without a check. */
function getterOf(file: JavaFile, optional: JavaNode): JavaCall | undefined {
  const call = callOn(file, afterMaps(file, optional));
  if (!call) return undefined;
  if (/^get(?:As(?:Int|Long|Double))?$/.test(call.name)) return call.args.length === 0 ? call : undefined;
  const fallsBackToNull = call.name === "orElse" && !!call.args[0] && isNullish(file, call.args[0]);
  return fallsBackToNull && uncheckedUseOf(file, call.node, (value) => isReadFrom(file, value)) ? call : undefined;
}

/** A call on the value, one of its fields, or the unboxing in `int n = value`. */
function isReadFrom(file: JavaFile, value: JavaNode): boolean {
  const holder = file.variableInitializedBy(value);
  const isUnboxed = !!holder && isPrimitive(typeOfVariable(file, holder));
  return isUnboxed || !!callOn(file, value) || userOf(file, value)?.type === "field_access";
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

/** `list.remove(list.indexOf(x))` */
function* uncheckedIndex(file: JavaFile, search: JavaCall): Generator<Found> {
  const { node, receiver, name } = search;
  const takerOf = (index: JavaNode): JavaCall | undefined => {
    const call = callGiven(file, index);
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
