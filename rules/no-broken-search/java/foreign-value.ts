import { fromName } from "#analysis/syntax";
import { boxed, type JavaCall, type JavaFile, type JavaType, sourceClassOf, upperBoundOf } from "#java/syntax";
import { isEnum, supertypesOf, typeOf } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

/** For each search, the class and the type argument of what it looks through. */
const HELD: Readonly<Record<string, readonly [owner: string, position: number]>> = {
  contains: ["java.util.Collection", 0],
  indexOf: ["java.util.List", 0],
  lastIndexOf: ["java.util.List", 0],
  containsKey: ["java.util.Map", 0],
  containsValue: ["java.util.Map", 1],
};

export const SEARCHES = Object.keys(HELD);

/** Final classes whose `equals()` accepts only their own kind. */
const VALUE_CLASS =
  /^java\.(?:lang\.(?:String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)|util\.(?:UUID|Optional))$/;

/** `longIds.contains(intId)`, `roles.contains("ADMIN")`: these take any `Object`, so the compiler accepts them. */
export function* foreignValue(file: JavaFile, call: JavaCall): Generator<Finding<MessageId>> {
  const { receiver, name, args } = call;
  const searched = receiver && args.length === 1 ? typeOf(file, receiver) : undefined;
  // Another class may have an overload, or convert what it is given.
  if (!searched?.name.startsWith("java.util.")) return;
  const [owner, position] = HELD[name]!;
  const held = upperBoundOf(supertypesOf(file, searched).find((type) => type.name === owner)?.args[position]);
  const given = held && typeOf(file, args[0]!);
  const sought = given && boxed(given);
  if (!held || !sought || !neverEquals(file, sought, held)) return;
  const data = { method: name, held: shortNameOf(held), sought: shortNameOf(sought) };
  yield { at: fromName(call), messageId: "foreignValue", data };
}

function neverEquals(file: JavaFile, sought: JavaType, held: JavaType): boolean {
  if (shortNameOf(sought) === shortNameOf(held)) return false;
  const isHeldValue = VALUE_CLASS.test(held.name);
  if (VALUE_CLASS.test(sought.name)) return isHeldValue || isEnum(file, held) || !!sourceClassOf(file, held);
  return isEnum(file, sought) && (isHeldValue || isEnum(file, held));
}

function shortNameOf({ name }: JavaType): string {
  return name.slice(name.lastIndexOf(".") + 1);
}
