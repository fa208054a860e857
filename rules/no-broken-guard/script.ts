import { usesOfValue } from "#analysis/syntax";
import type { Finding } from "#rule";
import { isArraySearch } from "#script/idioms";
import { type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { factOfAbsence } from "./known-missing.ts";
import type { MessageId } from "./messages.ts";

/** `const user = users.find(p); if (!user) return user.name;` */
export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  for (const search of file.calls("find", "findLast")) {
    const crash = usesOfValue(file, search.node).find(
      (use) => use !== search.node && isReadFrom(use) && isShownMissing(file, use),
    );
    if (crash && isArraySearch(file, search))
      yield { at: crash, messageId: "inverted", data: { value: file.textOf(crash), missing: "missing" } };
  }
}

function isReadFrom(value: Node): boolean {
  const outer = withWrappers(value);
  return outer.parent?.type === "MemberExpression" && outer.parent.object === outer && !outer.parent.optional;
}

/** A match may well have an `isEmpty()` of its own, or be -1. */
function isShownMissing(file: ScriptFile, value: Node): boolean {
  const test = factOfAbsence(file, value)?.test;
  return !!test && !/\(|-\s*1/.test(file.textOf(test));
}
