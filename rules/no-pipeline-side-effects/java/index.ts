import { streamEndingAt } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { droppedResults, isDropped } from "./dropped.ts";
import { unorderedGenerators } from "./generate.ts";
import { race } from "./parallel.ts";
import { changedSource, changedWhileWalked } from "./source.ts";
import { changedElements, skippedEffect } from "./stages.ts";

const TERMINALS = `forEach forEachOrdered collect toList toArray count sum average min max reduce findFirst findAny
  anyMatch allMatch noneMatch`.split(/\s+/);

export function* java(file: JavaFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  for (const walk of file.calls("forEach", "removeIf", "replaceAll")) {
    const finding = changedWhileWalked(file, walk);
    if (finding) yield finding;
  }
  yield* droppedResults(file);
  yield* unorderedGenerators(file);
  if (!/[sS]tream\b/.test(file.text)) return;
  for (const terminal of file.calls(...TERMINALS)) {
    const stream = streamEndingAt(file, terminal.node);
    if (stream?.steps.at(-1)?.node !== terminal.node || isDropped(file, stream)) continue;
    const finding =
      changedSource(file, stream) ??
      race(file, stream) ??
      skippedEffect(file, stream) ??
      (options.checkElementMutation && changedElements(file, stream));
    if (finding) yield finding;
  }
}
