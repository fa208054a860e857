import { userOf } from "#analysis/syntax";
import type { Finding } from "#rule";
import { isOptionalChain, isTested, type Node, type ScriptFile, unwrap, withWrappers } from "#script/syntax";
import type { Language, Use } from "../checks.ts";
import type { MessageId } from "../messages.ts";
import { nullTest } from "../null-test.ts";
import { readsOfResult } from "../uses.ts";
import { deadFallback } from "./dead-fallback.ts";
import { languageOf } from "./language.ts";
import { caveatsOfHolder, COPIES, proofOf, STAGES, STATICS } from "./never-null.ts";
import { isTruthTest, nullComparison } from "./null-test.ts";
import { optionalChain } from "./optional-chain.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  const language = languageOf(file);
  for (const call of file.calls(...STAGES, ...COPIES, ...STATICS)) {
    if (isOptionalChain(call.node)) continue;
    const isNeverNull = (value: Node): boolean => unwrap(value).type === "ArrayExpression" || !!proofOf(file, value);
    const reads = readsOfResult(file, call.node, isNeverNull).filter((read) => mayBeChecked(file, read));
    const caveats = reads.length > 0 ? proofOf(file, call.node) : undefined;
    if (!caveats) continue;
    for (const value of reads) {
      const use = { value, method: call.name, caveats: [...caveats, ...caveatsOfHolder(file, value)] };
      const found = checkOf(language, file, use);
      if (found) yield found;
    }
  }
}

/** A cheap look at what takes the value. */
function mayBeChecked(file: ScriptFile, value: Node): boolean {
  const user = userOf(file, value);
  if (user?.type === "MemberExpression") return user.optional;
  return user?.type === "LogicalExpression" || user?.type === "BinaryExpression" || isTruthTest(file, value);
}

function checkOf(language: Language<Node>, file: ScriptFile, use: Use<Node>): Finding<MessageId> | undefined {
  const outer = withWrappers(use.value);
  const user = outer.parent;
  if (user?.type === "MemberExpression")
    return user.object === outer ? optionalChain(language, file, use, user) : undefined;
  if (user?.type === "BinaryExpression") return nullComparison(language, use, user);
  const isLeading = user?.type === "LogicalExpression" && user.left === outer;
  if (isLeading && user.operator !== "&&" && !(user.operator === "||" && isTested(user)))
    return deadFallback(language, file, use, user);
  return isLeading || isTruthTest(file, use.value)
    ? nullTest(language, { ...use, test: outer, outcome: true })
    : undefined;
}
