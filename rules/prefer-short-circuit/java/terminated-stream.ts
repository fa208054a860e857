import { isCollectorCall, streamEndingAt, type StreamPipeline } from "#java/idioms";
import { streamMethods } from "#java/library";
import type { JavaCall, JavaFile } from "#java/syntax";

/** A stream and the call that ends it. */
export interface TerminatedStream {
  readonly stream: StreamPipeline;
  readonly stages: readonly JavaCall[];
  readonly terminal: JavaCall;
  /** Whether it is collected to a set that tells elements apart by `equals`. */
  readonly isSet: boolean;
}

export function terminatedStreamOf(file: JavaFile, terminal: JavaCall): TerminatedStream | undefined {
  // Most results are returned or passed on, and those need no look at their types.
  const isHandedOn = /^(?:return_statement|argument_list)$/.test(terminal.node.parent?.type ?? "");
  const stream = isHandedOn && terminal.name !== "reduce" ? undefined : streamEndingAt(file, terminal.node);
  if (stream?.steps.at(-1) !== terminal) return undefined;
  const isSet = isCollectorCall(file, terminal.args[0], "toSet", "toUnmodifiableSet");
  return { stream, stages: stream.steps.slice(0, -1), terminal, isSet };
}

/** Whether the stage gives one element for each that it takes, and is not there for an effect. */
export function keepsSize({ name }: JavaCall): boolean {
  return streamMethods.isAll(name, "stage", "keeps-size") && name !== "peek" && name !== "onClose";
}

/** A sort takes in everything first, and a limit slows an ordered parallel stream down. */
export function canStopEarly({ stream, stages }: TerminatedStream): boolean {
  return !stream.isParallel && !stages.some(({ name }) => name === "sorted" || name === "limit");
}
