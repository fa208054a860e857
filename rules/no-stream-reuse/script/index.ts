import type { Finding } from "#rule";
import type { Node, ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { walkedVariablesOf } from "./candidates.ts";
import { findingOf, reuseOfIterator } from "./reused-iterator.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  const hasChecker = !!file.sourceCode.parserServices?.program;
  const reported = new Set<Node>();
  for (const variable of walkedVariablesOf(file, hasChecker)) {
    const reuse = reuseOfIterator(file, variable, hasChecker);
    if (!reuse || reported.has(reuse.second.read)) continue;
    reported.add(reuse.second.read);
    yield findingOf(file, variable, reuse);
  }
}
