import type { Context, Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { droppedResult, isDropped } from "./dropped.ts";
import { changedElements, skippedEffect } from "./map.ts";
import { changedSource, WALKING_METHODS } from "./source.ts";

export function* script(file: ScriptFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  for (const call of file.calls("map", "flatMap", "filter")) {
    const finding = isDropped(file, call)
      ? droppedResult(file, call)
      : call.name === "map" &&
        (skippedEffect(file, call) ?? (options.checkElementMutation && changedElements(file, call)));
    if (finding) yield finding;
  }
  for (const call of file.calls(...WALKING_METHODS)) {
    const finding = changedSource(file, call);
    if (finding) yield finding;
  }
}
