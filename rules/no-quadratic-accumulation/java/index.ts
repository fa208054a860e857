import { repetitionLanguageOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { copies } from "./copies.ts";
import { insertions } from "./insertions.ts";
import { nestedStreams } from "./streams.ts";

export function* java(file: JavaFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  const language = { ...repetitionLanguageOf(file), ...options };
  yield* insertions(file, language);
  yield* nestedStreams(file, language);
  yield* copies(file, language);
}
