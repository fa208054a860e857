/** What a method's name says about it, for methods whose body and signature are out of reach. */

import { hidesEffect, isAccessorName } from "./names.ts";

const MUTATOR =
  /^(?:add|put|set|remove|retain|clear|append|insert|delete|push|pop|offer|poll|increment|decrement|sort)(?![a-z])/;

const ADVANCING = /^(?:next|previous|read(?!Only)|take|random|now|nanoTime|currentTimeMillis)(?![a-z])/;

/** Every object has these, and their contracts leave no room for effects or checked exceptions. */
const UNIVERSAL = new Set(["equals", "hashCode", "toString", "getClass", "compareTo"]);

const CONTAINER_QUERY = /^(?:size|length|name|ordinal|stream|contains(?:All|Key|Value)?)$/;

const VALUE_QUERY =
  /^(?:(?:starts|ends)With|(?:equals|compareTo)IgnoreCase|to(?:Lower|Upper)Case|trim|strip|substring|charAt|(?:i|lastI)ndexOf|matches|split|(?:int|long|double|boolean)Value|signum|keySet|values|entrySet|subList|iterator|orElse)$/;

export function isMutatorName(name: string): boolean {
  return MUTATOR.test(name);
}

export function isUniversalName(name: string): boolean {
  return UNIVERSAL.has(name);
}

/** Whether the name says that two calls may give two results. */
export function betraysEffect(name: string): boolean {
  return hidesEffect(name) || MUTATOR.test(name) || ADVANCING.test(name);
}

/** A plain accessor, or a query that means the same on every class that has it. */
export function isQueryName(name: string): boolean {
  return isAccessorName(name) || UNIVERSAL.has(name) || CONTAINER_QUERY.test(name);
}

/** A pure method of strings, numbers or collections: what an accessor of unknown type is taken to return. */
export function isValueQueryName(name: string): boolean {
  return VALUE_QUERY.test(name);
}

/** `id` for `getId`, `isId` and `id`. */
export function propertyNameOf(methodName: string): string {
  return methodName.replace(/^(?:get|is)([A-Z])/, (_match, initial: string) => initial.toLowerCase());
}
