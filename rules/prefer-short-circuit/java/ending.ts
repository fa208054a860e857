import { isCollectorCall, openerOf, streamEndingAt, type StreamPipeline } from "#java/idioms";
import type { JavaCall, JavaFile } from "#java/syntax";
import type { Caveats, Edit } from "#rewrite";
import type { MessageId } from "../messages.ts";

/** A stream and the call that ends it. */
export interface Ending {
  readonly stream: StreamPipeline;
  readonly stages: readonly JavaCall[];
  readonly terminal: JavaCall;
  /** Whether it is collected to a set that tells elements apart by `equals`. */
  readonly isSet: boolean;
}

/** A quicker way to the same answer. */
export interface Shortcut {
  readonly call: string;
  readonly messageId?: MessageId;
  readonly edits: readonly Edit[] | undefined;
  readonly caveats: Caveats;
}

export function endingOf(file: JavaFile, terminal: JavaCall): Ending | undefined {
  // Most results are returned or passed on, and those need no look at their types.
  const isHandedOn = /^(?:return_statement|argument_list)$/.test(terminal.node.parent?.type ?? "");
  const stream = isHandedOn && terminal.name !== "reduce" ? undefined : streamEndingAt(file, terminal.node);
  if (stream?.steps.at(-1) !== terminal) return undefined;
  const isSet = isCollectorCall(file, terminal.args[0], "toSet", "toUnmodifiableSet");
  return { stream, stages: stream.steps.slice(0, -1), terminal, isSet };
}

/** Whether reading less of the source changes nothing, as it may for a file or a stream from elsewhere. */
export function hasPlainSource(file: JavaFile, { stream }: Ending): boolean {
  const { name = "" } = openerOf(file, stream.source) ?? {};
  return !!stream.collection || /^(?:of|range|rangeClosed|chars|codePoints)$/.test(name);
}

/** Whether the stage gives one element for each that it takes. */
export function keepsSize({ name }: JavaCall): boolean {
  return /^(?:map|mapTo\w+|boxed|as\w+Stream|sorted|parallel|sequential|unordered)$/.test(name);
}
