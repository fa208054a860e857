import { presenceTestOf } from "#analysis/flow";
import { callGiven, userOf } from "#analysis/syntax";
import type { Finding } from "#rule";
import { isTested, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import type { Language, Use } from "../checks.ts";
import type { MessageId } from "../messages.ts";
import { nullTest } from "../null-test.ts";

/** `result != null` */
export function nullComparison(language: Language<Node>, use: Use<Node>, test: Node): Finding<MessageId> | undefined {
  const presence = presenceTestOf(language.reader, test);
  return presence && nullTest(language, { ...use, test, outcome: presence.whenPresent });
}

/** A condition, `Boolean(value)`, or the whole of a predicate. */
export function isTruthTest(file: ScriptFile, value: Node): boolean {
  if (isTested(value)) return true;
  const user = userOf(file, value);
  if (user?.type === "CallExpression") return file.scopes.isGlobal(user.callee, "Boolean");
  const owner = user?.type === "ReturnStatement" ? file.functionOf(user) : user;
  const search = owner?.type.includes("Function") ? callGiven(file, owner) : undefined;
  const isPredicate = !!search?.receiver && search.args[0] === owner && file.library.is(search, "tests");
  return isPredicate && mayBeArray(file, search.receiver);
}
