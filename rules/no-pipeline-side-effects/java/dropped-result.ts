import { callOn } from "#analysis/syntax";
import { isCollectorCall, type StreamPipeline } from "#java/idioms";
import { streamMethods } from "#java/library";
import { isStatementExpression, type JavaCall, type JavaFile } from "#java/syntax";
import { typeOf } from "#java/types";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { isRunToValidate } from "../validation.ts";
import { asConsumer } from "./as-consumer.ts";
import { effectsOfStep } from "./callbacks.ts";
import { isUnused, STAGES } from "./unused.ts";

const ASSUMES_UNNEEDED = "This assumes that the result is not needed.";

/** Whether a pipeline is run only to build a value that nothing takes. */
export function isDropped(file: JavaFile, { steps }: StreamPipeline): boolean {
  const terminal = steps.at(-1);
  if (!terminal || callOn(file, terminal.node) || !isUnused(file, terminal.node)) return false;
  const [collector, ...others] = terminal.args;
  const onlyBuilds =
    terminal.name === "collect"
      ? others.length === 0 &&
        isCollectorCall(file, collector, "toList", "toSet", "toUnmodifiableList", "joining", "counting")
      : /^(?:toList|count)$/.test(terminal.name) || (terminal.name === "toArray" && !collector);
  return onlyBuilds && steps.some(({ name }) => STAGES.includes(name));
}

/** `xs.stream().map(f).toList();` */
export function droppedResult(
  file: JavaFile,
  stream: StreamPipeline,
  terminal: JavaCall,
): Finding<MessageId> | undefined {
  const converts = stream.steps.some((step) => streamMethods.is(step, "maps", "expands"));
  if (converts && isRunToValidate(file, terminal.node)) return undefined;
  const at = { range: terminal.nameRange };
  const method = terminal.name;
  if (!stream.steps.some((step) => effectsOfStep(file, step).length > 0)) {
    const data = { method, source: quote((stream.collection ?? stream.source).text) };
    return { at, messageId: "dropped", data, skipsTests: true };
  }
  const stage = stream.steps.at(-2);
  const isChained = !!stage && stage.node === terminal.receiver;
  return {
    at,
    messageId: "usedAsLoop",
    data: { method, remedy: "forEach()" },
    rewrites: [isChained && asConsumer(file, stage, terminal, "forEach", ASSUMES_UNNEEDED)],
    skipsTests: true,
  };
}

/** `optional.map(x -> log.add(x));`. */
export function droppedOptional(file: JavaFile, call: JavaCall): Finding<MessageId> | undefined {
  const { receiver, name: method, node } = call;
  if (!receiver || !isStatementExpression(node) || typeOf(file, receiver)?.name !== "java.util.Optional")
    return undefined;
  if (method !== "filter" && isRunToValidate(file, node)) return undefined;
  const at = { range: call.nameRange };
  if (file.effectsOf(node).length === 0)
    return { at, messageId: "dropped", data: { method, source: quote(receiver.text) }, skipsTests: true };
  return {
    at,
    messageId: "usedAsLoop",
    data: { method, remedy: "ifPresent()" },
    rewrites: [asConsumer(file, call, call, "ifPresent", ASSUMES_UNNEEDED)],
    skipsTests: true,
  };
}
