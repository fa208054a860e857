/** Where the streams of StreamEx, jOOλ and cyclops differ from the JDK's, whose interfaces they extend. */

import { type JavaCall, type JavaFile, type JavaNode, named } from "#java/syntax";
import {
  candidatesIn,
  functionValueOf,
  isSubtype,
  jdkMethodOf,
  methodReferenceOf,
  streamKindOf,
  typeOf,
} from "#java/types";

const JDK_STREAMS = { object: "Stream", int: "IntStream", long: "LongStream", double: "DoubleStream" };

/** Whether the call is on a stream, and means what it does in the JDK. `findFirst(predicate)` and `sorted(key)` do not. */
export function isJdkStep(file: JavaFile, { receiver, name, args }: JavaCall): boolean {
  const stream = receiver && streamKindOf(file, receiver);
  if (!stream?.library) return !!stream;
  const [method] = candidatesIn(file, named(`java.util.stream.${JDK_STREAMS[stream.kind]}`), name, args.length);
  const mayTakeKey = stream.library !== "streamex" && !!method?.jdk?.traits.includes("compares");
  return !!method && (!mayTakeKey || args.every((argument) => isComparator(file, argument)));
}

function isComparator(file: JavaFile, node: JavaNode): boolean {
  const value = functionValueOf(file, node);
  if (value.type === "lambda_expression") return file.callbackOf(value)?.parameters.length === 2;
  const reference = methodReferenceOf(file, value);
  if (reference) return reference.name.startsWith("compare");
  return isSubtype(file, typeOf(file, node), "java.util.Comparator");
}

/** The collection in `StreamEx.of(xs)`, `Seq.seq(xs)` or `ReactiveSeq.fromIterable(xs)`. */
export function collectionOpenedBy(file: JavaFile, opener: JavaCall | undefined): JavaNode | undefined {
  const [collection, ...others] = opener?.args ?? [];
  if (!opener || !collection || others.length > 0 || !streamKindOf(file, opener.node)?.library) return undefined;
  const isOpener = jdkMethodOf(file, opener)?.traits.includes("of-argument");
  return isOpener && isSubtype(file, typeOf(file, collection), "java.util.Collection") ? collection : undefined;
}
