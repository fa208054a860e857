/** A set, a map or an iterator that is copied into an array only to be searched. */

import { type Call, fromName } from "#analysis/syntax";
import { call as callCode, type Caveat, type Code, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { effectsOfWalking } from "#script/effects";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { checkedTypeOf, copiedBy, functionNamedBy, isNullable, mayReadBeyond, typeOf } from "#script/types";
import { codeOf, replaceExpression } from "#script/write";
import type { MessageId } from "../messages.ts";
import { unlessUnchanged, withArgumentsOf } from "./copies.ts";

/** `[...set].includes(v)` and `Array.from(map.values()).find(p)` */
export function searchedCopy(file: ScriptFile, search: Call<Node>): Finding<MessageId> | undefined {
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

interface DirectSearch {
  readonly call: string;
  readonly code: Code;
  readonly caveats: readonly (Caveat | false)[];
}

function lookUp(file: ScriptFile, search: Call<Node>, source: Node, value: Node): DirectSearch | undefined {
  const view = viewOf(file, source);
  const isKeys = view && (view.name === "keys" ? view.kind !== "array" : view.name === "values" && view.kind === "set");
  if (!isKeys && typeOf(file, source).kind !== "set") return undefined;
  const owner = isKeys ? view.owner : source;
  // Each of several sets takes only its own elements, where their copy takes those of all.
  const type = typeOf(file, owner);
  const { isUnion, written } = type.element();
  const mayDiffer = isUnion || written === undefined || (type.kind === "map" && !isNullable(type));
  if (file.isTypeScript && (checkedTypeOf(file, owner)?.isUnion ?? (type.isUnion && mayDiffer))) return undefined;
  const hasEffects = file.effectsOf(value).length > 0;
  return {
    call: "has()",
    code: withArgumentsOf(file, search, codeOf(file, owner), ".has"),
    caveats: [hasEffects && suggestOnly("This assumes that working out the value leaves the collection as it is.")],
  };
}

function searchLazily(file: ScriptFile, search: Call<Node>, source: Node, predicate: Node): DirectSearch | undefined {
  if (!file.hasIteratorHelpers || (file.callbackOf(predicate) && mayReadBeyond(file, predicate, 2))) return undefined;
  const { kind } = typeOf(file, source);
  const view = viewOf(file, source);
  const isCollection = kind === "set" || kind === "map";
  if (!isCollection && !view && !hasIteratorHelpers(file, source)) return undefined;
  const opener = kind === "set" ? "values" : "entries";
  const iterator = isCollection ? callCode(codeOf(file, source), opener) : codeOf(file, source);
  return {
    call: isCollection ? `${opener}().${search.name}()` : `${search.name}()`,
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
  if (!owner || !file.library.is(name, "view")) return undefined;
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
