import type { Context, Finding } from "../../src/rule/definition.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import { repetitionLanguageOf } from "../../src/script/repetitions.ts";
import type { MessageId, Options } from "./index.ts";
import { copiesInFolds } from "./script-folds.ts";
import { copiesInLoops } from "./script-loops.ts";
import { unshifts } from "./script-unshift.ts";

export function* script(file: ScriptFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  const language = { ...repetitionLanguageOf(file), ...options };
  yield* unshifts(file, language);
  yield* copiesInLoops(file, language);
  yield* copiesInFolds(file, language);
}
