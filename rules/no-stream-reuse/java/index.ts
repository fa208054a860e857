import { streamVariablesOf } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { findingOf, reuseOfStream } from "./reused-stream.ts";
import { spentField } from "./stream-field.ts";
import { rewalkedIterables } from "./stream-iterable.ts";
import { streamParametersOf } from "./stream-parameters.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  const reported = new Set<JavaNode>();
  for (const variable of [...streamVariablesOf(file), ...streamParametersOf(file)]) {
    const reuse = reuseOfStream(file, variable);
    const inField = reuse ? undefined : spentField(file, variable);
    if (inField) yield inField;
    if (!reuse || reported.has(reuse.second.read)) continue;
    reported.add(reuse.second.read);
    yield findingOf(file, variable, reuse);
  }
  yield* rewalkedIterables(file);
}
