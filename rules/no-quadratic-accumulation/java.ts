import type { JavaFile } from "../../src/java/file.ts";
import type { Finding } from "../../src/rule/definition.ts";
import type { MessageId } from "./index.ts";
import { copies } from "./java-copies.ts";
import { insertions } from "./java-insertions.ts";
import { nestedStreams } from "./java-streams.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  yield* insertions(file);
  yield* nestedStreams(file);
  yield* copies(file);
}
