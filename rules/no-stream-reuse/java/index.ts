import { streamVariablesOf } from "#java/idioms";
import { enclosing, isEffectivelyFinal, isStatementExpression, type JavaFile, type JavaNode } from "#java/syntax";
import { streamKindOf } from "#java/types";
import type { Context, Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { describe, reuseOf } from "../reuse.ts";
import { collectingOnce, keepingStage } from "./collect-stream.ts";
import { isCalledForEach, usesOfStream } from "./stream-uses.ts";

export function* java(file: JavaFile, { settings }: Context): Generator<Finding<MessageId>> {
  const reported = new Set<JavaNode>();
  for (const variable of streamVariablesOf(file)) {
    if (variable.kind === "shared" && !isEffectivelyFinal(file, variable)) continue;
    const reuse = reuseOf(file, variable, usesOfStream(file, variable), (lambda) => isCalledForEach(file, lambda));
    if (!reuse || reported.has(reuse.second.read) || expectsFailure(reuse.second.node)) continue;
    const { first, second } = reuse;
    reported.add(second.read);
    const isDroppedStage = !!first && isStatementExpression(first.node) && !!streamKindOf(file, first.node);
    yield {
      at: second.at,
      messageId: isDroppedStage ? "droppedStage" : first ? "stream" : "streamInLoop",
      data: describe(file, variable, reuse),
      rewrites: [isDroppedStage ? keepingStage(file, variable, first.node) : collectingOnce(file, variable, settings)],
    };
  }
}

/** A test that a spent stream throws. */
function expectsFailure(node: JavaNode): boolean {
  const catchesIt = (clause: JavaNode): boolean =>
    !!clause.childOfType("catch_formal_parameter")?.text.includes("IllegalStateException");
  return !!enclosing(node, (outer) => outer.type === "try_statement" && outer.children.some(catchesIt));
}
