import { returnsOf } from "#analysis/flow";
import { callOn, fromName, placeOf, precedes, userOf, variableOf } from "#analysis/syntax";
import { isCollectorCall, streamEndingAt, type StreamPipeline } from "#java/idioms";
import { isStatementExpression, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { quote, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { effectsOfStep } from "./callbacks.ts";

const STAGES = `map filter peek flatMap mapToInt mapToLong mapToDouble mapToObj sorted distinct limit skip takeWhile
  dropWhile`.split(/\s+/);

const STATEMENT_EXPRESSION = /^(?:method_invocation|(?:assignment|update|object_creation)_expression)$/;

export function* droppedResults(file: JavaFile): Generator<Finding<MessageId>> {
  for (const call of file.calls(...STAGES, "collect", "toList", "toArray", "count")) {
    if (!call.receiver || !isUnused(file, call.node)) continue;
    const stream = streamEndingAt(file, call.node);
    const finding =
      stream?.steps.at(-1)?.node !== call.node
        ? droppedOptional(file, call)
        : STAGES.includes(call.name)
          ? withoutTerminal(file, stream, call)
          : isDropped(file, stream) && droppedTerminal(file, stream, call);
    if (finding) yield finding;
  }
}

function isUnused(file: JavaFile, node: JavaNode): boolean {
  if (isStatementExpression(node)) return !isExpectedToFail(file, node);
  const { parent } = node;
  if (parent?.type === "lambda_expression") {
    return /^(?:forEach|forEachOrdered|ifPresent)$/.test(file.callOf(parent.parent?.parent ?? parent)?.name ?? "");
  }
  const isHeld = parent?.type === "variable_declarator" && STAGES.includes(file.callOf(node)?.name ?? "");
  const holder = isHeld ? file.variableInitializedBy(node) : undefined;
  return holder?.kind === "local" && holder.reads.length === 0 && !/^(?:unused|ignored)/.test(holder.name);
}

/** A test runs a pipeline to see it throw: before `fail()`, or in the lambda of `assertThrows`. */
function isExpectedToFail(file: JavaFile, node: JavaNode): boolean {
  const place = placeOf(file, node);
  const next = place?.siblings[place.index + 1];
  const owner = file.functionOf(node);
  const taker = owner?.type === "lambda_expression" ? file.callOf(owner.parent?.parent ?? owner) : undefined;
  return /^(?:\w+\.)?fail\(/.test(next?.text ?? "") || /^(?:assert|expect|catch)/.test(taker?.name ?? "");
}

function withoutTerminal(file: JavaFile, stream: StreamPipeline, last: JavaCall): Finding<MessageId> | undefined {
  // A later use of the stream throws, which is for no-stream-reuse to say.
  const isUsedAgain = variableOf(file, stream.source)?.reads.some((read) => precedes(last.node, read));
  const isMock = /^(?:verify|when|then|should)$/.test(file.callOf(stream.source)?.name ?? "");
  if (isUsedAgain || isMock) return undefined;
  const isHeld = userOf(file, last.node)?.type === "variable_declarator";
  return {
    at: { range: last.nameRange },
    messageId: "neverRuns",
    data: { method: last.name },
    rewrites: [!isHeld && asConsumer(file, last, last, "forEach", "The pipeline then runs.")],
  };
}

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

function droppedTerminal(file: JavaFile, stream: StreamPipeline, terminal: JavaCall): Finding<MessageId> {
  const at = { range: terminal.nameRange };
  const method = terminal.name;
  if (!stream.steps.some((step) => effectsOfStep(file, step).length > 0)) {
    return { at, messageId: "dropped", data: { method, source: quote((stream.collection ?? stream.source).text) } };
  }
  const stage = stream.steps.at(-2);
  const isChained = !!stage && stage.node === terminal.receiver;
  return {
    at,
    messageId: "usedAsLoop",
    data: { method, remedy: "forEach()" },
    rewrites: [
      isChained && asConsumer(file, stage, terminal, "forEach", "This assumes that the result is not needed."),
    ],
  };
}

/** `optional.map(x -> log.add(x));`. */
function droppedOptional(file: JavaFile, call: JavaCall): Finding<MessageId> | undefined {
  const { receiver, name: method, node } = call;
  if (!receiver || !isStatementExpression(node) || typeOf(file, receiver)?.name !== "java.util.Optional")
    return undefined;
  const at = { range: call.nameRange };
  if (file.effectsOf(node).length === 0)
    return { at, messageId: "dropped", data: { method, source: quote(receiver.text) } };
  return {
    at,
    messageId: "usedAsLoop",
    data: { method, remedy: "ifPresent()" },
    rewrites: [asConsumer(file, call, call, "ifPresent", "This assumes that the result is not needed.")],
  };
}

/** Hands the function of the last stage to a method that takes a consumer, if it is fit to be one. */
function asConsumer(
  file: JavaFile,
  stage: JavaCall,
  end: JavaCall,
  method: string,
  change: string,
): Rewrite | undefined {
  const [argument] = stage.args;
  if (!argument || effectsOfStep(file, stage).length === 0 || stage.node.field("type_arguments")) return undefined;
  const body = argument.type === "lambda_expression" ? argument.field("body") : undefined;
  const isBlock = body?.type === "block";
  const isConsumer =
    stage.name === "peek" ||
    argument.type === "method_reference" ||
    (!!body && !isBlock && STATEMENT_EXPRESSION.test(body.type));
  const text = isConsumer ? argument.text : isBlock ? withoutResult(file, argument, body) : undefined;
  if (!text || !/^(?:peek|map\w*)$/.test(stage.name)) return undefined;
  return {
    label: `Use \`${method}()\`.`,
    edits: [replace(fromName(stage, end.node), `${method}(${text})`)],
    caveats: [suggestOnly(change)],
  };
}

/** `x -> { x.act(); return x; }` without its `return`. */
function withoutResult(file: JavaFile, lambda: JavaNode, body: JavaNode): string | undefined {
  const [only, ...others] = returnsOf(file, { node: lambda, body });
  const [before, last] = body.children.slice(-2);
  if (!only?.value || others.length > 0 || !before || only.node !== last || file.effectsOf(only.value).length > 0)
    return undefined;
  return file.text.slice(lambda.range[0], before.range[1]) + file.text.slice(last.range[1], lambda.range[1]);
}
