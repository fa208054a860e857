import type { Context, Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { changedElements } from "./changed-elements.ts";
import { changedSource, WALKING_METHODS } from "./changed-source.ts";
import { droppedResult } from "./dropped-result.ts";
import { missingTerminal } from "./missing-terminal.ts";
import { skippedEffect } from "./skipped-effect.ts";
import { isUnused } from "./unused.ts";

export function* script(file: ScriptFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  for (const call of file.calls("map", "flatMap", "filter")) {
    const finding = isUnused(file, call)
      ? (missingTerminal(file, call) ?? droppedResult(file, call))
      : call.name === "map" &&
        (skippedEffect(file, call) ?? (options.checkElementMutation && changedElements(file, call)));
    if (finding) yield finding;
  }
  for (const call of file.calls(...WALKING_METHODS)) {
    const finding = changedSource(file, call);
    if (finding) yield finding;
  }
}
