import { streamEndingAt } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { changedElements } from "./changed-elements.ts";
import { changesInLoops } from "./changed-in-loop.ts";
import { changedCollection, changedSource } from "./changed-source.ts";
import { dataRace } from "./data-race.ts";
import { COPYING_METHODS, droppedCopy } from "./dropped-copy.ts";
import { droppedOptional, droppedResult, isDropped } from "./dropped-result.ts";
import { missingTerminal } from "./missing-terminal.ts";
import { skippedEffect } from "./skipped-effect.ts";
import { unorderedGenerator } from "./unordered-generator.ts";
import { isUnused, STAGES } from "./unused.ts";

const TERMINALS = `forEach forEachOrdered collect toList toArray count sum average min max reduce findFirst findAny
  anyMatch allMatch noneMatch`.split(/\s+/);

export function* java(file: JavaFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  for (const finding of checks(file, options)) if (finding) yield finding;
}

function* checks(file: JavaFile, options: Options): Generator<Finding<MessageId> | undefined | false> {
  for (const call of file.calls("forEach", "removeIf", "replaceAll")) yield changedCollection(file, call);
  yield* changesInLoops(file);
  for (const call of file.calls(...COPYING_METHODS)) yield droppedCopy(file, call);
  for (const call of file.calls(...STAGES, "collect", "toList", "toArray", "count")) {
    if (!call.receiver || !isUnused(file, call.node)) continue;
    const stream = streamEndingAt(file, call.node);
    if (stream?.steps.at(-1)?.node !== call.node) yield droppedOptional(file, call);
    else if (STAGES.includes(call.name)) yield missingTerminal(file, stream, call);
    else if (isDropped(file, stream)) yield droppedResult(file, stream, call);
  }
  for (const call of file.calls("generate")) yield unorderedGenerator(file, call);
  if (!/[sS]tream\b/.test(file.text)) return;
  for (const terminal of file.calls(...TERMINALS)) {
    const stream = streamEndingAt(file, terminal.node);
    if (stream?.steps.at(-1)?.node !== terminal.node || isDropped(file, stream)) continue;
    yield (
      changedSource(file, stream) ??
      dataRace(file, stream) ??
      skippedEffect(file, stream) ??
      (options.checkElementMutation && changedElements(file, stream))
    );
  }
}
