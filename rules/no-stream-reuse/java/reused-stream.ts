import { callGiven, callOn } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import {
  enclosing,
  isEffectivelyFinal,
  isStatementExpression,
  type JavaFile,
  type JavaNode,
  type JavaVariable,
  writerOf,
} from "#java/syntax";
import { streamKindOf } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { messageDataOf, type Reuse, reuseOf, type Use } from "../reuse.ts";
import { assigningStage, collectingOnce } from "./rewrites.ts";
import { isCalledForEach, usesOfStream } from "./stream-uses.ts";

export function reuseOfStream(file: JavaFile, variable: JavaVariable): Reuse<Use<JavaNode>> | undefined {
  if (variable.kind === "shared" && !isEffectivelyFinal(file, variable)) return undefined;
  if (isMock(file, variable)) return undefined;
  const reuse = reuseOf(file, variable, usesOfStream(file, variable), (lambda) => isCalledForEach(file, lambda));
  return reuse && !expectsFailure(reuse.second.node) ? reuse : undefined;
}

export function findingOf(file: JavaFile, variable: JavaVariable, reuse: Reuse<Use<JavaNode>>): Finding<MessageId> {
  const { first, second } = reuse;
  const common = { at: second.at, data: messageDataOf(file, variable, reuse) };
  const isDroppedStage = !!first && isStatementExpression(first.node) && !!streamKindOf(file, first.node);
  return isDroppedStage
    ? { ...common, messageId: "droppedStage", rewrites: [assigningStage(file, variable, first.node)] }
    : { ...common, messageId: first ? "stream" : "streamInLoop", rewrites: [collectingOnce(file, variable)] };
}

/** A mock is made or annotated as one, or has its calls stubbed. It is never used up. */
function isMock(file: JavaFile, { declaration, initializer, writes, reads }: JavaVariable): boolean {
  const values = [initializer, ...writes.map((write) => writerOf(write)?.children[1])];
  const isStubbed = (read: JavaNode): boolean => says(callGiven(file, callOn(file, read)?.node ?? read)?.name, "stubs");
  return (
    /@\w*(?:Mock|Spy)/.test(declaration.childOfType("modifiers")?.text ?? "") ||
    values.some((value) => value && says(file.callOf(value)?.name, "makes-mock")) ||
    reads.some(isStubbed)
  );
}

/** A test that a spent stream throws. */
function expectsFailure(node: JavaNode): boolean {
  const catchesIt = (clause: JavaNode): boolean =>
    !!clause.childOfType("catch_formal_parameter")?.text.includes("IllegalStateException");
  return !!enclosing(node, (outer) => outer.type === "try_statement" && outer.children.some(catchesIt));
}
