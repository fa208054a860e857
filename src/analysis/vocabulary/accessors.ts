import { says } from "./says.ts";

const GETS_WITH_EFFECT =
  /^get(?:And|Or(?!Default|Else|Null|Undefined|Empty|Throw)|Next|New|Random|Fresh|Unique)(?![a-z])/;

const GOES_ON_TO_ACT =
  /[a-z](?:And|Or)(?:Get|Set|Put|Add|Create|Load|Clear|Reset|Remove|Delete|Increment|Advance)(?![a-z])/;

/** A buffer's `getInt()` and a statement's `getMoreResults()` move on. */
const READS_ON = /^get(?:Byte|Char|Short|Int|Long|Float|Double|Unsigned(?:Byte|Short|Int)?|MoreResults)$/;

/** Whether a name that reads as a question also promises an action, as `getAndIncrement` and `getNextToken` do. */
function hidesEffect(name: string): boolean {
  return GETS_WITH_EFFECT.test(name) || GOES_ON_TO_ACT.test(name) || READS_ON.test(name);
}

/** `getX`, `isX` or `hasX`, unless the name betrays an effect. */
export function isAccessorName(name: string): boolean {
  return /^(?:get|is|has)[\p{Lu}\d]/u.test(name) && !hidesEffect(name);
}

/** Whether the name says that two calls may give two results. */
export function betraysEffect(name: string): boolean {
  return hidesEffect(name) || says(name, "mutates") || says(name, "advances");
}

/** A plain accessor, or a query that means the same on every class that has it. */
export function isQueryName(name: string): boolean {
  return isAccessorName(name) || says(name, "universal") || says(name, "container-query");
}

/** `id` for `getId`, `isId` and `id`. */
export function propertyNameOf(methodName: string): string {
  return methodName.replace(/^(?:get|is)([A-Z])/, (_match, initial: string) => initial.toLowerCase());
}
