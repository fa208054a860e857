import type { Located, Reader } from "#analysis/syntax";
import { holdsTests } from "#analysis/vocabulary";
import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noUncheckedResult: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow using a search result as if it must exist",
  recommended: false,
  offers: "suggestion",
  messages,
  inspections: { OptionalGetWithoutIsPresent: ["emptyOptional"], DataFlowIssue: ["nullFallback"] },
  script: (file, context) => outsideTests(file, script(file, context)),
  java: (file, context) => outsideTests(file, java(file, context)),
};

/** The findings of a file, unless it holds tests. The text is searched only where there is a finding. */
function outsideTests<N extends Located, F>({ text }: Reader<N>, findings: Iterable<F>): F[] {
  const found = [...findings];
  return found.length > 0 && holdsTests(text) ? [] : found;
}
