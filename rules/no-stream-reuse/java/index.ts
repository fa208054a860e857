import { streamVariablesOf } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { findingOf, reuseOfStream } from "./reused-stream.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  const reported = new Set<JavaNode>();
  for (const variable of streamVariablesOf(file)) {
    const reuse = reuseOfStream(file, variable);
    if (!reuse || reported.has(reuse.second.read)) continue;
    reported.add(reuse.second.read);
    yield findingOf(file, variable, reuse);
  }
}
