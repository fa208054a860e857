/** The collectors of a file, and what their functions take from an element. */

import { outcomesOf } from "#analysis/flow";
import { callGiven, originOf, variableOf } from "#analysis/syntax";
import { propertyNameOf } from "#analysis/vocabulary";
import { isCollectorCall, streamEndingAt, type StreamPipeline } from "#java/idioms";
import { argumentsOf, type JavaCall, type JavaFile, type JavaNode, simpleNameOf } from "#java/syntax";
import { functionValueOf, isStaticCall, methodReferenceOf } from "#java/types";

export interface Collector {
  readonly call: JavaCall;
  /** The stream up to its `collect()`. A downstream collector has none. */
  readonly stream: StreamPipeline | undefined;
  readonly stages: readonly JavaCall[];
}

const OF_JDK =
  "toMap toConcurrentMap toUnmodifiableMap groupingBy groupingByConcurrent toSet toUnmodifiableSet toUnmodifiableList toCollection".split(
    " ",
  );

export function collectorsOf(file: JavaFile): Collector[] {
  const isGuavas = (call: JavaCall): boolean => isStaticCall(file, call, "com.google.common.collect.ImmutableMap");
  const calls = [
    ...file.calls(...OF_JDK).filter(({ node }) => isCollectorCall(file, node, ...OF_JDK)),
    ...file.calls("toImmutableMap").filter(isGuavas),
  ];
  return calls.map((call) => {
    const given = callGiven(file, call.node);
    const collect = given?.name === "collectingAndThen" ? callGiven(file, given.node) : given;
    const stream = collect?.name === "collect" ? streamEndingAt(file, collect.node) : undefined;
    return { call, stream, stages: stream?.steps.slice(0, -1) ?? [] };
  });
}

export function makesMap({ name }: JavaCall): boolean {
  return name.endsWith("Map");
}

/** The properties that a function reads, one from the other: `order`, `id` for `line -> line.getOrder().getId()`. */
export function pathOf(file: JavaFile, mapper: JavaNode | undefined): string[] | undefined {
  const value = mapper && functionValueOf(file, mapper);
  if (!value) return undefined;
  if (file.callOf(value)?.name === "identity") return [];
  const reference = methodReferenceOf(file, value);
  if (reference) return (reference.kind ?? "unbound") === "unbound" ? [propertyNameOf(reference.name)] : undefined;
  const { result, parameters = [] } = file.callbackOf(value) ?? {};
  const path: string[] = [];
  for (let part = result && file.expressionOf(result); part; part = file.expressionOf(part.of)) {
    if (part.kind === "variable") return part.variable === parameters[0]?.variable ? path : undefined;
    if (part.kind !== "member" && part.kind !== "size") break;
    path.unshift(part.kind === "size" ? "length" : part.name);
  }
  return undefined;
}

/** The last stage that makes new elements. */
export function lastMappingOf(file: JavaFile, stages: readonly JavaCall[]): JavaCall | undefined {
  return stages.findLast((stage) => !file.library.is(stage, "keeps-elements"));
}

/** The key or the value of an entry that is made in place. */
export function partOfEntry(file: JavaFile, entry: JavaNode, part: string | undefined): JavaNode | undefined {
  const made = originOf(file, entry);
  const maker =
    made.type === "object_creation_expression"
      ? simpleNameOf(made.field("type")!)
      : file.textOf(made.field("name") ?? made);
  const isPair =
    /^(?:Simple(?:Immutable)?Entry|entry|immutableEntry)$/.test(maker) || /^(?:Immutable)?Pair\.of\(/.test(made.text);
  const position = ["key", "value", "left", "right"].indexOf(part ?? "");
  return isPair && position >= 0 ? argumentsOf(made)[position % 2] : undefined;
}

/** The expressions that a function can give, past locals and both branches of a `?:`. */
export function resultsOf(file: JavaFile, mapper: JavaNode | undefined): JavaNode[] {
  const callback = mapper && file.callbackOf(mapper);
  return callback ? outcomesOf(file, callback).flatMap((outcome) => branchesOf(file, outcome)) : [];
}

export function branchesOf(file: JavaFile, value: JavaNode): JavaNode[] {
  const pending = new Set([file.unwrap(value)]);
  const branches: JavaNode[] = [];
  for (const next of pending) {
    const origin = variableOf(file, next)?.kind === "local" ? originOf(file, next) : next;
    const expression = file.expressionOf(origin);
    if (expression.kind === "choice") pending.add(file.unwrap(expression.then)).add(file.unwrap(expression.otherwise));
    else branches.push(origin);
  }
  return branches;
}
