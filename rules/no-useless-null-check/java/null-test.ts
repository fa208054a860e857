import { presenceTestOf } from "#analysis/flow";
import { callGiven, userOf } from "#analysis/syntax";
import { enclosing, type JavaFile, type JavaNode } from "#java/syntax";

/** `value == null` or `Objects.nonNull(value)`, outside an assertion, and what it always gives. */
export function nullTestOf(file: JavaFile, value: JavaNode): { test: JavaNode; outcome: boolean } | undefined {
  const test = callGiven(file, value)?.node ?? userOf(file, value);
  if (!test || !/^(?:binary_expression|method_invocation)$/.test(test.type)) return undefined;
  const presence = presenceTestOf(file, test);
  if (!presence) return undefined;
  const isAssertion = enclosing(test, ({ type }) => type.endsWith("_statement"))?.type === "assert_statement";
  return isAssertion ? undefined : { test, outcome: presence.whenPresent };
}
