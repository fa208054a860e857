import { statementOpenedBy } from "#analysis/flow";
import { callOn, fromName } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import { isCollectorCall, streamEndingAt } from "#java/idioms";
import { mayUseGuava, releaseOf } from "#java/project";
import { importType, importTypes, isPrimitive, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { elementTypeOf, isSubtype, streamKindOf, typeOf } from "#java/types";
import { freshName, printType } from "#java/write";
import {
  insertAt,
  insertLinesAfter,
  insertLinesBefore,
  removeBetween,
  replace,
  type Rewrite,
  suggestOnly,
} from "#rewrite";
import type { Settings } from "../../../src/settings.ts";

/** The plainest way to reverse a stream that the release and the libraries have. */
export function reversedStream(
  file: JavaFile,
  settings: Settings,
  sorted: JavaCall,
): (Rewrite & { call: string }) | undefined {
  const stream = streamEndingAt(file, sorted.node);
  const { receiver } = sorted;
  if (!stream || !receiver) return undefined;
  const later = stepsAfter(file, sorted.node);
  const end = later.at(-1);
  const earlier = stream.steps.slice(0, -1);
  const isPure = (steps: readonly JavaCall[]): boolean =>
    steps.every(({ args }) =>
      args.every((arg) => isPrimitive(typeOf(file, arg)) || callEffectsOf(file, arg).length === 0),
    );
  const runsAtOnce =
    !!end && !streamKindOf(file, end.node) && !/terator$/.test(end.name) && (end.name !== "count" || isPure(earlier));
  const caveats = [
    !stream.isProven && suggestOnly("This assumes a JDK stream."),
    (stream.isParallel || later.some(({ name }) => name === "parallel")) &&
      suggestOnly("A parallel sort may give another order now."),
    !runsAtOnce && suggestOnly("The source is then read here, not when the stream is used."),
  ];
  const rewrite = (call: string, edits: Rewrite["edits"]): Rewrite & { call: string } => ({
    call,
    label: `Use \`${call}\`.`,
    edits,
    caveats,
  });
  const dropSort = removeBetween(receiver.range[1], sorted.node.range[1]);

  // A view is read while the later stages run, where the sort took a copy first.
  const list =
    stream.through.length === 0 &&
    earlier.every(({ name }) => /^(?:filter|map|mapToObj)$/.test(name)) &&
    isPure([...earlier, ...later]) &&
    stream.collection;
  if (list && isSubtype(file, typeOf(file, list), "java.util.List")) {
    if (releaseOf(file, settings) >= 21)
      return rewrite("reversed()", [insertAt(list.range[1], ".reversed()"), dropSort]);
    const lists = mayUseGuava(file, settings) && importType(file, "com.google.common.collect.Lists");
    if (lists)
      return rewrite("Lists.reverse()", [
        ...lists.edits,
        replace(list, `${lists.name}.reverse(${list.text})`),
        dropSort,
      ]);
  }

  const holder =
    later.length === 1 && end && isCollectorCall(file, end.args[0], "toList")
      ? file.variableInitializedBy(end.node)
      : undefined;
  if (
    holder?.kind === "local" &&
    holder.statement?.fields("declarator").length === 1 &&
    end &&
    statementOpenedBy(file, end.node) &&
    isSubtype(file, typeOf(file, holder.reads[0] ?? end.node), "java.util.List")
  ) {
    const collections = importType(file, "java.util.Collections");
    return rewrite("Collections.reverse()", [
      ...collections.edits,
      dropSort,
      insertLinesAfter(file.text, holder.statement, [`${collections.name}.reverse(${holder.name});`]),
    ]);
  }

  const statement = statementOpenedBy(file, sorted.node);
  const elementType = elementTypeOf(file, typeOf(file, receiver));
  const element = elementType?.wildcard ? undefined : printType(file, elementType, sorted.node);
  const copied =
    earlier.length === 0 &&
    stream.through.length === 0 &&
    typeOf(file, stream.collection ?? receiver)?.name !== "[]" &&
    stream.collection;
  if (statement && element?.edits.length === 0) {
    const {
      names: [collections, listType, maker],
      edits,
    } = importTypes(file, [
      "java.util.Collections",
      "java.util.List",
      copied ? "java.util.ArrayList" : "java.util.stream.Collectors",
    ]);
    const name = freshName(file, statement, "reversed", "backwards");
    const copy = copied ? `new ${maker}<>(${copied.text})` : `${receiver.text}.collect(${maker}.toList())`;
    const lines = [`${listType}<${element.name}> ${name} = ${copy};`, `${collections}.reverse(${name});`];
    return rewrite("Collections.reverse()", [
      ...edits,
      insertLinesBefore(file.text, statement, lines),
      replace(sorted.node, `${name}.stream()`),
    ]);
  }
  const {
    names: [collections, collectors],
    edits,
  } = importTypes(file, ["java.util.Collections", "java.util.stream.Collectors"]);
  const name = freshName(file, sorted.node, "list", "copy");
  const finisher = `${name} -> { ${collections}.reverse(${name}); return ${name}.stream(); }`;
  const inline = rewrite("Collections.reverse()", [
    ...edits,
    replace(fromName(sorted), `collect(${collectors}.collectingAndThen(${collectors}.toList(), ${finisher}))`),
  ]);
  return {
    ...inline,
    caveats: [
      ...caveats,
      suggestOnly("It collects the stream on the way, which may read better as a statement of its own."),
    ],
  };
}

function stepsAfter(file: JavaFile, stage: JavaNode): JavaCall[] {
  const steps: JavaCall[] = [];
  for (
    let last = stage, step = callOn(file, last);
    step && streamKindOf(file, last);
    last = step.node, step = callOn(file, last)
  )
    steps.push(step);
  return steps;
}
