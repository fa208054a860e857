/** What the places that take a comparator show of the elements that it meets. */

import type { Comparator } from "#analysis/comparators";
import { type Callback, callGiven, callOn } from "#analysis/syntax";
import { propertyNameOf, says, wordsOf } from "#analysis/vocabulary";
import { isEffectivelyFinal, type JavaCall, type JavaFile, type JavaNode, simpleNameOf, valueOf } from "#java/syntax";
import { IDENTITY_PATHS } from "../broken-contract.ts";

type Use = Pick<Comparator<JavaNode>, "bearsMissingTie" | "meetsOneKind" | "distinct">;

export const UNKNOWN_USE: Use = { bearsMissingTie: false, meetsOneKind: false, distinct: [] };

export function useOf(file: JavaFile, callback: Callback<JavaNode>): Use {
  const places = placesOf(file, callback.node);
  if (places.length === 0) return UNKNOWN_USE;
  const goesTo = (taker: RegExp): boolean => places.every((place) => taker.test(takerOf(file, place)));
  return {
    bearsMissingTie: goesTo(/^(?:(?:min|max)(?:By)?|Priority(?:Blocking)?Queue)$/),
    meetsOneKind: places.every((place) => followsGrouping(file, callGiven(file, place), callback)),
    distinct: goesTo(/^(?:sort|sorted|parallelSort|min|max)$/) ? IDENTITY_PATHS : [],
  };
}

export function takersOf(file: JavaFile, callback: Callback<JavaNode>): string[] {
  return placesOf(file, callback.node).map((place) => takerOf(file, place));
}

/** Where a lambda or an anonymous class is written or named, and where a method is referred to. */
function placesOf(file: JavaFile, node: JavaNode): readonly JavaNode[] {
  const owner = node.type === "lambda_expression" ? node : node.parent?.parent;
  if (owner !== node && owner?.type !== "object_creation_expression")
    return file.methodReferences(node.field("name")?.text ?? "").filter((use) => file.callbackOf(use)?.node === node);
  const holder = file.variableInitializedBy(owner);
  return holder && isEffectivelyFinal(file, holder) ? holder.reads : [owner];
}

/** The method or class that gets the comparator, or the chain that it is a link of. */
function takerOf(file: JavaFile, place: JavaNode): string {
  const given = callGiven(file, place);
  const link = given?.name === "thenComparing" ? given : callOn(file, place);
  if (link) return takerOf(file, link.node);
  const type = place.parent?.type === "argument_list" ? place.parent.parent?.field("type") : undefined;
  return given?.name ?? (type ? simpleNameOf(type) : "");
}

/** Whether an earlier link of the chain is anything but a plain property that this comparator does not read. */
function followsGrouping(file: JavaFile, call: JavaCall | undefined, { body }: Callback<JavaNode>): boolean {
  if (call?.name !== "thenComparing") return false;
  for (let link: JavaCall | undefined = call; !link.name.startsWith("comparing");) {
    link = link.receiver && file.callOf(valueOf(file, link.receiver));
    if (!link || (link.name !== "reversed" && !isOtherProperty(link.args[0], body))) return true;
  }
  return false;
}

function isOtherProperty(key: JavaNode | undefined, body: JavaNode): boolean {
  const accessor = /^[\w.]+::(\w+)$/.exec(key?.text ?? "")?.[1];
  if (!accessor) return false;
  const name = propertyNameOf(accessor);
  return !says(name, "names-kind") && !/^(?:is|has)[A-Z]/.test(accessor) && !mentions(body, name);
}

function mentions({ text }: JavaNode, name: string): boolean {
  return wordsOf(text).join(" ").includes(wordsOf(name).join(" "));
}
