import { precedes, userOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { StreamPipeline } from "#java/idioms";
import type { JavaCall, JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { asConsumer } from "./as-consumer.ts";

/** `xs.stream().peek(action);` */
export function missingTerminal(
  file: JavaFile,
  stream: StreamPipeline,
  last: JavaCall,
): Finding<MessageId> | undefined {
  // A later use of the stream throws, which is for no-stream-reuse to say.
  const isUsedAgain = variableOf(file, stream.source)?.reads.some((read) => precedes(last.node, read));
  const isMock = says(file.callOf(stream.source)?.name, "mocks");
  // Other libraries' streams, such as those of a message broker, run without a terminal.
  const isOfJdk = stream.isProven || !!stream.collection;
  if (isUsedAgain || isMock || !isOfJdk) return undefined;
  const isHeld = /^(?:variable_declarator|assignment_expression)$/.test(userOf(file, last.node)?.type ?? "");
  return {
    at: { range: last.nameRange },
    messageId: "neverRuns",
    data: { method: last.name },
    rewrites: [!isHeld && asConsumer(file, last, last, "forEach", "The pipeline then runs.")],
  };
}
