import type { Context, Finding } from "#rule";
import { repetitionLanguageOf } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { copiesInFolds } from "./folds.ts";
import { copiesInLoops } from "./loops.ts";
import { unshifts } from "./unshift.ts";

export function* script(file: ScriptFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  const language = { ...repetitionLanguageOf(file), ...options };
  yield* unshifts(file, language);
  yield* copiesInLoops(file, language);
  yield* copiesInFolds(file, language);
}
