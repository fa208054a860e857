import type { Context, Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { isStoredInVain } from "../stored-stages.ts";
import { asyncForEach } from "./async-for-each.ts";
import { changedElements } from "./changed-elements.ts";
import { changedInLoop } from "./changed-in-loop.ts";
import { changedSource, WALKING_METHODS } from "./changed-source.ts";
import { COPYING_METHODS, droppedCopy } from "./dropped-copy.ts";
import { droppedResult } from "./dropped-result.ts";
import { missingPromises, PROMISE_COMBINATORS } from "./missing-promises.ts";
import { missingTerminal } from "./missing-terminal.ts";
import { skippedEffect } from "./skipped-effect.ts";
import { isUnused } from "./unused.ts";

export function* script(file: ScriptFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  for (const finding of checks(file, options)) if (finding) yield finding;
}

function* checks(file: ScriptFile, options: Options): Generator<Finding<MessageId> | undefined | false> {
  for (const call of file.calls("map", "flatMap", "filter")) {
    if (isUnused(file, call)) yield missingTerminal(file, call) ?? droppedResult(file, call);
    // Markup may read a variable at the top of a component's script.
    else if (file.functionOf(call.node) && isStoredInVain(file, call.node)) yield missingTerminal(file, call);
    else if (call.name === "map")
      yield skippedEffect(file, call) ?? (options.checkElementMutation && changedElements(file, call));
  }
  for (const call of file.calls(...COPYING_METHODS)) yield isUnused(file, call) && droppedCopy(file, call);
  for (const call of file.calls(...WALKING_METHODS)) yield changedSource(file, call);
  for (const call of file.calls("splice", "shift")) yield changedInLoop(file, call);
  if (/\basync\b/.test(file.text)) for (const call of file.calls("forEach")) yield asyncForEach(file, call);
  for (const call of file.calls(...PROMISE_COMBINATORS)) yield missingPromises(file, call);
}
