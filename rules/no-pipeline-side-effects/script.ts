import type { Context, Finding } from "../../src/rule/definition.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import type { MessageId, Options } from "./index.ts";
import { droppedResult, isDropped } from "./script-dropped.ts";
import { changedElements, skippedEffect } from "./script-map.ts";
import { changedSource, WALKING_METHODS } from "./script-source.ts";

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
