import { statementOpenedBy } from "#analysis/flow";
import { fromName } from "#analysis/syntax";
import { isCollectorCall, removeStep, streamEndingAt, type StreamPipeline, unlessProven } from "#java/idioms";
import { importType, importTypes, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { elementTypeOf, isRaw, isSubtype, streamKindOf, typeOf } from "#java/types";
import { className, freshName, printType } from "#java/write";
import {
  type Caveats,
  claimOfName,
  type Edit,
  insertAt,
  insertLinesAfter,
  insertLinesBefore,
  replace,
  reportOnly,
  type Rewrite,
  suggestOnly,
  write,
} from "#rewrite";
import { arePure, stepsAfter } from "./steps.ts";

export interface Reversal extends Rewrite {
  /** The call that the message recommends. */
  readonly call: string;
}

interface SortedStream {
  readonly stream: StreamPipeline;
  readonly sorted: JavaCall;
  readonly receiver: JavaNode;
  /** The steps on either side of the sort. */
  readonly earlier: readonly JavaCall[];
  readonly later: readonly JavaCall[];
}

/** The plainest way to reverse a stream that the release and the libraries have. */
export function reversedStream(file: JavaFile, sorted: JavaCall): Reversal | undefined {
  const stream = streamEndingAt(file, sorted.node);
  const { receiver } = sorted;
  if (!stream || !receiver) return undefined;
  const [earlier, later] = [stream.steps.slice(0, -1), stepsAfter(file, sorted.node)];
  const parts = { stream, sorted, receiver, earlier, later };
  const { library } = streamKindOf(file, receiver) ?? {};
  const reversal = library
    ? reversedByLibrary(file, parts, library === "streamex")
    : (reversedView(file, parts) ??
      reversedResult(file, parts) ??
      reversedCopy(file, parts) ??
      reversedInline(file, parts));
  const runsAtOnce = hasEagerTerminal(file, later) && (later.at(-1)?.name !== "count" || arePure(file, earlier));
  const isParallel = stream.isParallel || later.some(({ name }) => name === "parallel");
  const caveats = [
    unlessProven(stream),
    [stream.collection, receiver].some((node) => node && isRaw(file, node)) &&
      reportOnly("A raw stream gives no list to reverse."),
    isParallel && suggestOnly("A parallel sort may give another order now."),
    !runsAtOnce && suggestOnly("The source is then read here, not when the stream is used."),
    ...reversal.caveats,
  ];
  return { ...reversal, caveats };
}

function reversalBy(call: string, edits: readonly Edit[], caveats: Caveats = []): Reversal {
  return { call, label: `Use \`${call}\`.`, edits, caveats };
}

/** The list that may be read backwards while the later stages run, where the sort took a copy first. */
function viewableListOf(file: JavaFile, { stream, earlier, later }: SortedStream): JavaNode | undefined {
  const list = stream.collection;
  const ignoresOrder = earlier.every(({ name }) => /^(?:filter|map|mapToObj)$/.test(name));
  if (!list || stream.through.length > 0 || !ignoresOrder) return undefined;
  const isList = isSubtype(file, typeOf(file, list), "java.util.List");
  return isList && arePure(file, [...earlier, ...later]) ? list : undefined;
}

/** Each keeps the library's class, whose methods the later stages may call. */
function reversedByLibrary(file: JavaFile, parts: SortedStream, isStreamEx: boolean): Reversal {
  const { stream, sorted } = parts;
  if (!isStreamEx) return reversalBy("reverse()", [replace(fromName(sorted), "reverse()")]);
  const opener = viewableListOf(file, parts) && file.callOf(stream.source);
  if (opener?.receiver)
    return reversalBy("StreamEx.ofReversed()", [
      replace({ range: opener.nameRange }, "ofReversed"),
      removeStep(sorted),
    ]);
  const owner = className(file, "one.util.streamex.StreamEx");
  return reversalBy("StreamEx.ofReversed()", [replace(fromName(sorted), write`toListAndThen(${owner}::ofReversed)`)]);
}

/** `list.reversed().stream()` */
function reversedView(file: JavaFile, parts: SortedStream): Reversal | undefined {
  const [list, { sorted }] = [viewableListOf(file, parts), parts];
  if (!list) return undefined;
  if (file.mayCall("java.util.List", "reversed")) {
    return reversalBy("reversed()", [insertAt(list.range[1], ".reversed()"), removeStep(sorted)]);
  }
  if (!file.libraries.includes("guava")) return undefined;
  const lists = importType(file, "com.google.common.collect.Lists");
  return reversalBy("Lists.reverse()", [
    ...lists.edits,
    replace(list, `${lists.name}.reverse(${list.text})`),
    removeStep(sorted),
  ]);
}

/** `List<T> result = stream.collect(toList()); Collections.reverse(result);` */
function reversedResult(file: JavaFile, { sorted, later: [end, ...others] }: SortedStream): Reversal | undefined {
  if (!end || others.length > 0 || !isCollectorCall(file, end.args[0], "toList")) return undefined;
  const result = file.variableInitializedBy(end.node);
  if (result?.kind !== "local" || result.statement?.fields("declarator").length !== 1) return undefined;
  const isList = isSubtype(file, typeOf(file, result.reads[0] ?? end.node), "java.util.List");
  if (!isList || !statementOpenedBy(file, end.node)) return undefined;
  const collections = importType(file, "java.util.Collections");
  return reversalBy("Collections.reverse()", [
    ...collections.edits,
    removeStep(sorted),
    insertLinesAfter(file.text, result.statement, [`${collections.name}.reverse(${result.name});`]),
  ]);
}

/** A copy that is made and reversed before the statement, and then streamed. */
function reversedCopy(file: JavaFile, { stream, sorted, receiver, earlier }: SortedStream): Reversal | undefined {
  const statement = statementOpenedBy(file, sorted.node);
  const elementType = elementTypeOf(file, typeOf(file, receiver));
  const element = elementType?.wildcard ? undefined : printType(file, elementType, sorted.node);
  if (!statement || element?.edits.length !== 0) return undefined;
  const source = earlier.length === 0 && stream.through.length === 0 ? stream.collection : undefined;
  const collection = source && typeOf(file, source)?.name !== "[]" ? source : undefined;
  const {
    names: [collections, listType, copier],
    edits,
  } = importTypes(file, [
    "java.util.Collections",
    "java.util.List",
    collection ? "java.util.ArrayList" : "java.util.stream.Collectors",
  ]);
  const name = freshName(file, statement, "reversed", "backwards");
  const copy = collection ? `new ${copier}<>(${collection.text})` : `${receiver.text}.collect(${copier}.toList())`;
  const lines = [`${listType}<${element.name}> ${name} = ${copy};`, `${collections}.reverse(${name});`];
  return reversalBy("Collections.reverse()", [
    ...edits,
    claimOfName(file, statement),
    insertLinesBefore(file.text, statement, lines),
    replace(sorted.node, `${name}.stream()`),
  ]);
}

/** `collect(collectingAndThen(toList(), …))` in the place of the sort. */
function reversedInline(file: JavaFile, { sorted }: SortedStream): Reversal {
  const {
    names: [collections, collectors],
    edits,
  } = importTypes(file, ["java.util.Collections", "java.util.stream.Collectors"]);
  const name = freshName(file, sorted.node, "list", "copy");
  const finisher = `${name} -> { ${collections}.reverse(${name}); return ${name}.stream(); }`;
  const collect = `collect(${collectors}.collectingAndThen(${collectors}.toList(), ${finisher}))`;
  return reversalBy(
    "Collections.reverse()",
    [...edits, replace(fromName(sorted), collect)],
    [suggestOnly("It collects the stream on the way, which may read better as a statement of its own.")],
  );
}

/** Whether the steps end in a terminal that reads the stream there and then, as `iterator()` does not. */
function hasEagerTerminal(file: JavaFile, steps: readonly JavaCall[]): boolean {
  const last = steps.at(-1);
  return !!last && !streamKindOf(file, last.node) && !/terator$/.test(last.name);
}
