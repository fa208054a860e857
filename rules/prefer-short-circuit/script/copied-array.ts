/** An array that is made only to be searched: a reversed copy, or a spread set or iterator. */

import { interferenceOf } from "#analysis/flow";
import { type Call, fromName } from "#analysis/syntax";
import { call as callCode, type Caveat, type Code, Precedence, primary, suggestOnly, within } from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf, effectsOfWalking } from "#script/effects";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { copiedBy, functionNamedBy, isFreshArray, mayBeArray, mayReadBeyond, typeOf, unlessArray } from "#script/types";
import { codeOf, replaceExpression } from "#script/write";
import type { MessageId } from "../messages.ts";
import { callbackGivenTo, nextCallOn } from "./array-steps.ts";

/** `[...xs].reverse().find(p)` */
export function searchOfReversed(file: ScriptFile, reverse: Call<Node>): Finding<MessageId> | undefined {
  const { receiver, name } = reverse;
  const next = nextCallOn(file, reverse.node);
  if (!receiver || next?.call.name !== "find" || file.target < 2023) return undefined;
  const predicate = callbackGivenTo(file, next.call);
  if (!predicate || (name === "reverse" && !isFreshArray(file, receiver)) || !mayBeArray(file, receiver))
    return undefined;
  const readsIndex = mayReadBeyond(file, predicate, 1);
  if (readsIndex && file.callbackOf(predicate)) return undefined;
  const copied = copiedBy(file, receiver);
  const list = copied && file.isArray(copied) && !isOptionalChain(receiver) ? copied : receiver;
  const isOptional = isOptionalChain(reverse.node);
  const search = withArgumentsOf(file, next.call, codeOf(file, list), `${isOptional ? "?." : "."}findLast`);
  const isSnapshot = list !== receiver || name === "toReversed";
  const rewrite = {
    label: "Use `findLast()`.",
    edits: [...next.edits, replaceExpression(file, next.call.node, search)],
    caveats: [
      ...next.caveats,
      unlessArray(file, list),
      readsIndex && suggestOnly("This assumes that the predicate ignores the index."),
      isSnapshot && unlessUnchanged(file, predicate, list),
    ],
  };
  const data = { call: "findLast()", written: name };
  return { at: fromName(reverse), messageId: "fromEnd", data, rewrites: [rewrite] };
}

/** `[...set].includes(v)` and `Array.from(map.values()).find(p)` */
export function searchOfCopy(file: ScriptFile, search: Call<Node>): Finding<MessageId> | undefined {
  const { receiver, args, name } = search;
  const [argument] = args;
  if (!receiver || !argument || args.length > 1 || argument.type === "SpreadElement") return undefined;
  const source = copiedBy(file, receiver);
  if (!source || isOptionalChain(source)) return undefined;
  const direct =
    name === "includes" ? lookUp(file, search, source, argument) : searchLazily(file, search, source, argument);
  if (!direct) return undefined;
  const { call, code, caveats } = direct;
  const rewrite = { label: `Use \`${call}\`.`, edits: [replaceExpression(file, search.node, code)], caveats };
  return { at: fromName(search), messageId: "copied", data: { call }, rewrites: [rewrite] };
}

interface Direct {
  readonly call: string;
  readonly code: Code;
  readonly caveats: readonly (Caveat | false)[];
}

function lookUp(file: ScriptFile, search: Call<Node>, source: Node, value: Node): Direct | undefined {
  const view = viewOf(file, source);
  const isKeys = view && (view.name === "keys" ? view.kind !== "array" : view.name === "values" && view.kind === "set");
  const owner = isKeys ? view.owner : typeOf(file, source).kind === "set" ? source : undefined;
  if (!owner) return undefined;
  const hasEffects = file.effectsOf(value).length > 0;
  return {
    call: "has()",
    code: withArgumentsOf(file, search, codeOf(file, owner), ".has"),
    caveats: [hasEffects && suggestOnly("This assumes that working out the value leaves the collection as it is.")],
  };
}

function searchLazily(file: ScriptFile, search: Call<Node>, source: Node, predicate: Node): Direct | undefined {
  if (file.target < 2025 || (file.callbackOf(predicate) && mayReadBeyond(file, predicate, 2))) return undefined;
  const { kind } = typeOf(file, source);
  const view = viewOf(file, source);
  const isCollection = kind === "set" || kind === "map";
  if (!isCollection && !view && !hasIteratorHelpers(file, source)) return undefined;
  const iterator = isCollection
    ? callCode(codeOf(file, source), kind === "set" ? "values" : "entries")
    : codeOf(file, source);
  return {
    call: isCollection ? `${kind === "set" ? "values" : "entries"}().${search.name}()` : `${search.name}()`,
    code: withArgumentsOf(file, search, iterator, `.${search.name}`),
    caveats: [
      unlessUnchanged(file, predicate, view?.owner ?? source),
      effectsOfWalking(file, source).length > 0 && suggestOnly("The iterator is then not run to its end."),
    ],
  };
}

/** `keys()`, `values()` or `entries()` of a built-in collection. */
function viewOf(file: ScriptFile, source: Node): { name: string; owner: Node; kind: string } | undefined {
  const { name = "", receiver: owner } = file.callOf(source) ?? {};
  if (!owner || !/^(?:keys|values|entries)$/.test(name)) return undefined;
  const { kind } = typeOf(file, owner);
  return kind === "set" || kind === "map" || kind === "array" ? { name, owner, kind } : undefined;
}

/** A hand-written iterator has none, and neither has the type `IterableIterator`. */
function hasIteratorHelpers(file: ScriptFile, source: Node): boolean {
  if (source.type !== "CallExpression" || typeOf(file, source).kind !== "iterator") return false;
  const { generator, returnType } = functionNamedBy(file, source.callee) ?? {};
  if (!generator) return file.callOf(source)?.name === "matchAll";
  return !returnType || file.textOf(returnType.typeAnnotation).startsWith("Generator");
}

/** The copy may be a snapshot. */
function unlessUnchanged(file: ScriptFile, predicate: Node, list: Node): Caveat | false {
  const effects = [...file.effectsOf(predicate), ...callEffectsOf(file, predicate)];
  const interference = interferenceOf(file, effects, list, (node) => isFreshArray(file, node));
  return !!interference && suggestOnly("This assumes that the predicate leaves the collection as it is.");
}

/** `receiver.method(…)`, with the arguments of another call as they are written. */
function withArgumentsOf(file: ScriptFile, { node }: Call<Node>, receiver: Code, access: string): Code {
  const start = node.type === "CallExpression" ? node.callee.range[1] : node.range[1];
  return primary(within(Precedence.primary, receiver) + access + file.text.slice(start, node.range[1]));
}
