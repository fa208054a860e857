import { repetitionLanguageOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { copiesInFolds } from "./copy-in-fold.ts";
import { copiesInLoops } from "./copy-in-loop.ts";
import { frontInsertions } from "./front-insertion.ts";
import { nestedStreams } from "./nested-streams.ts";

export function* java(file: JavaFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  const language = { ...repetitionLanguageOf(file), ...options };
  yield* frontInsertions(file, language);
  yield* nestedStreams(file, language);
  yield* copiesInFolds(file, language);
  yield* copiesInLoops(file, language);
}
