import type { JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { deadDuplicateCheck } from "./dead-duplicate-check.ts";
import { firstMatch } from "./first-match.ts";
import { handWrittenCollector } from "./hand-written-collector.ts";

export function* java(file: JavaFile, context: Context<Options>): Generator<Finding<MessageId>> {
  for (const terminal of file.calls("findFirst", "findAny", "collect", "toList"))
    yield* firstMatch(file, terminal, context);
  for (const limit of file.calls("limit")) yield* deadDuplicateCheck(file, limit);
  for (const collector of file.calls("collectingAndThen")) yield* handWrittenCollector(file, collector);
}
