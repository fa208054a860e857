/** What a call is taken to do where there is no body to read. */

import { isAccessorName, isQueryName, says } from "#analysis/vocabulary";
import type { JavaFile } from "#java/syntax";
import { isFunctionLiteral, isSubtype, typeOf } from "#java/types";
import { isNewObject, type JavaEffect, originOf } from "./effects.ts";
import type { Site } from "./site.ts";

export function effectsByName(file: JavaFile, site: Site): readonly JavaEffect[] {
  const { node, receiver, name } = site;
  if (isPureByName(file, site)) return [];
  if (!receiver || !says(name, "mutates")) return [{ kind: "call", node }];
  const mutation: JavaEffect = { kind: "mutation", node, target: receiver };
  const isPlain =
    isSubtype(file, typeOf(file, receiver), "java.util.Collection") || isNewObject(file, originOf(file, receiver));
  return isPlain ? [mutation] : [mutation, { kind: "call", node }];
}

export function isPureByName(file: JavaFile, { node, receiver, name, args, argumentCount }: Site): boolean {
  if (args.some(isFunctionLiteral)) return false;
  // `getUser(id)` may load, and `isValid(row, errors)` may fill its argument.
  if (isQueryName(name)) return !isAccessorName(name) || argumentCount === 0;
  if (!receiver || receiver === node || typeOf(file, receiver)) return false;
  const isIndexed = name === "get" && args.length === 1 && typeOf(file, args[0]!)?.name === "int";
  return isIndexed || says(name, "value-query");
}
