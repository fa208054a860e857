import { type Pipeline, pipelineEndingAt, variableOf } from "#analysis/syntax";
import { callEffectsOf, type JavaEffect } from "#java/effects";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { isStaticCall, streamKindOf } from "#java/types";
import { type Caveat, type Edit, insertAt, removeBetween, suggestOnly } from "#rewrite";
import { collectionOpenedBy, isJdkStep } from "./library-streams.ts";

/** A stream from where it is opened. Its `source` is that first stream, such as `xs.stream()`. */
export interface StreamPipeline extends Pipeline<JavaNode> {
  /** The collection or array, for `xs.stream()`, `Arrays.stream(xs)` and the like. */
  readonly collection: JavaNode | undefined;
  readonly isParallel: boolean;
  /** Whether the types show it to be a JDK stream, and not only its method names. */
  readonly isProven: boolean;
}

/** The pipeline that ends at a stage or a terminal, followed through variables that are used once. */
export function streamEndingAt(file: JavaFile, end: JavaNode): StreamPipeline | undefined {
  const pipeline = pipelineEndingAt(file, end, (step) => isJdkStep(file, step));
  const kind = streamKindOf(file, pipeline.source);
  if (!kind) return undefined;
  const opener = openerOf(file, pipeline.source);
  const isOnArray =
    !!opener && opener.args.length === 1 && opener.name === "stream" && isStaticCall(file, opener, "java.util.Arrays");
  const isOnCollection = opener?.args.length === 0 && file.library.is(opener, "opens");
  const lastMode = pipeline.steps.findLast(({ name }) => name === "parallel" || name === "sequential")?.name;
  return {
    ...pipeline,
    collection: isOnArray ? opener.args[0] : isOnCollection ? opener.receiver : collectionOpenedBy(file, opener),
    isParallel: lastMode ? lastMode === "parallel" : opener?.name === "parallelStream",
    isProven: kind.proven,
  };
}

/** The call that makes a stream, also where a variable holds it. */
export function openerOf(file: JavaFile, source: JavaNode): JavaCall | undefined {
  const held = file.expressionOf(source);
  const value = held.kind === "variable" && held.variable.writes.length === 0 ? held.variable.initializer : source;
  return value && file.callOf(value);
}

export function isCollectorCall(file: JavaFile, node: JavaNode | undefined, ...names: string[]): boolean {
  const call = node && file.callOf(node);
  return !!call && names.includes(call.name) && isStaticCall(file, call, "java.util.stream.Collectors");
}

/** `toList()`, or `collect` with a collector that makes a list of all the elements. */
export function collectsToList(file: JavaFile, { name, args }: JavaCall): boolean {
  if (name === "toList") return args.length === 0;
  const [collector] = args;
  if (name !== "collect" || !collector || args.length > 1) return false;
  const makesList =
    isCollectorCall(file, collector, "toCollection") && /\((?:Array|Linked)List(?:<.*>)?::new\)$/.test(collector.text);
  return (
    makesList ||
    isCollectorCall(file, collector, "toList", "toUnmodifiableList") ||
    file.callOf(collector)?.name === "toImmutableList"
  );
}

/** What the functions that are given to these steps do when they are called. */
export function effectsOfSteps(file: JavaFile, steps: readonly JavaCall[]): JavaEffect[] {
  return steps
    .filter(({ name }) => !file.library.is(name, "cuts"))
    .flatMap(({ args }) => args.flatMap((argument) => callEffectsOf(file, argument)));
}

export function unlessProven({ isProven }: StreamPipeline): Caveat | false {
  return !isProven && suggestOnly("This assumes a JDK stream.");
}

/** Whether reading less of the source changes nothing, as it may for a file or a stream from elsewhere. */
export function hasPlainSource(file: JavaFile, stream: StreamPipeline): boolean {
  const { name = "" } = openerOf(file, stream.source) ?? {};
  // `StreamEx.of` also takes an iterator or a stream.
  const mayWrap = name === "of" && streamKindOf(file, stream.source)?.library === "streamex";
  return !!stream.collection || (file.library.is(name, "sized") && !mayWrap);
}

export function unlessPlainSource(file: JavaFile, stream: StreamPipeline | undefined): Caveat | false {
  return !!stream && !hasPlainSource(file, stream) && suggestOnly("The source is then not read to its end.");
}

/** Adds a stage before a step, on a line of its own if the step has one. */
export function insertStageBefore(file: JavaFile, step: JavaCall, stage: string): Edit {
  const gap = file.text.slice(step.receiver?.range[1], step.nameRange[0]);
  const lineBreak = /(?:\r\n|\r|\n)[ \t]*(?=\.\s*$)/.exec(gap)?.[0] ?? "";
  return insertAt(step.receiver?.range[1] ?? step.nameRange[0], `${lineBreak}.${stage}`);
}

/** Removes a step from its chain. */
export function removeStep({ receiver, node }: JavaCall): Edit {
  return removeBetween(receiver?.range[1] ?? node.range[0], node.range[1]);
}

/** `reduce((a, b) -> b)` */
export function keepsLast(file: JavaFile, { name, args }: JavaCall): boolean {
  const [reducer, ...others] = args;
  const callback = name === "reduce" && reducer && others.length === 0 ? file.callbackOf(reducer) : undefined;
  const later = callback?.parameters[1]?.variable;
  return !!later && variableOf(file, callback.result) === later;
}
