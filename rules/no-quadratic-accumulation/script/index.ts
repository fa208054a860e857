import type { Context, Finding } from "#rule";
import { repetitionLanguageOf } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { copiesInFolds } from "./copy-in-fold.ts";
import { copiesInLoops } from "./copy-in-loop.ts";
import { frontInsertions } from "./front-insertion.ts";

export function* script(file: ScriptFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  const language = { ...repetitionLanguageOf(file), ...options };
  yield* frontInsertions(file, language);
  yield* copiesInLoops(file, language);
  yield* copiesInFolds(file, language);
}
