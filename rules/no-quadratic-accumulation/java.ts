import type { JavaFile } from "../../src/java/file.ts";
import { repetitionLanguageOf } from "../../src/java/repetitions.ts";
import type { Context, Finding } from "../../src/rule/definition.ts";
import type { MessageId, Options } from "./index.ts";
import { copies } from "./java-copies.ts";
import { insertions } from "./java-insertions.ts";
import { nestedStreams } from "./java-streams.ts";

export function* java(file: JavaFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  const language = { ...repetitionLanguageOf(file), ...options };
  yield* insertions(file, language);
  yield* nestedStreams(file, language);
  yield* copies(file, language);
}
