import type { Node, ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import type { Found, Site } from "../predicate.ts";
import { unreadElementOf } from "../unread-element.ts";

export function unreadElement(file: ScriptFile, site: Site<Node>): Found | undefined {
  const { node } = site.callback;
  const variables = file.scopes.declaredBy(node).filter(({ kind }) => kind === "parameter");
  const found = unreadElementOf(file, site, variables);
  // An iterator is lazy, so what the predicate reads can change between two elements.
  const isLazy = (): boolean => typeOf(file, site.call.receiver ?? node).kind === "iterator";
  return found && !/\barguments\b/.test(file.textOf(node)) && !isLazy() ? found : undefined;
}
