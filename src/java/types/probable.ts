/** Types that names make likely where the file proves none: `order.getLines().stream()` is very likely a stream. */

import { says } from "#analysis/vocabulary";
import { jdkClassOf } from "#java/library";
import {
  cachedPerFile,
  callOf,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  type JavaType,
  named,
  valueOf,
} from "#java/syntax";
import { resultTypeOf } from "./call-types.ts";
import { type Candidate, candidatesIn } from "./candidates.ts";
import { candidatesOf, chosenCandidatesOf, isStaticCall } from "./invocations.ts";
import { supertypesOf } from "./subtyping.ts";
import { typeOf } from "./type-of.ts";

export interface StreamKind {
  readonly kind: "object" | "int" | "long" | "double";
  /** Whether its type is known, and promises what a stream of the JDK does. */
  readonly proven: boolean;
  /** The library whose class it has, if that is not the JDK. */
  readonly library: StreamLibrary | undefined;
}

const LIBRARIES = ["streamex", "jooq", "cyclops"] as const;

type StreamLibrary = (typeof LIBRARIES)[number];

const STREAM = named("java.util.stream.Stream", undefined);

const probableTypesOf = cachedPerFile(() => new Map<JavaNode, JavaType | undefined>());

export function streamKindOf(file: JavaFile, node: JavaNode): StreamKind | undefined {
  const type = probableTypeOf(file, node);
  let library: StreamLibrary | undefined;
  for (const { name } of type ? supertypesOf(file, type) : []) {
    library ??= jdkClassOf(name) && LIBRARIES.find((known) => name.includes(`${known}.`));
    const prefix = /^java\.util\.stream\.(Int|Long|Double|)Stream$/.exec(name)?.[1];
    if (prefix !== undefined) {
      // A stream of cyclops may be replayed, or be fed by another thread.
      const proven = !!typeOf(file, node) && library !== "cyclops";
      return { kind: (prefix.toLowerCase() || "object") as StreamKind["kind"], proven, library };
    }
  }
  return undefined;
}

/** The proven type, or else the type that follows if a likely stream at the start of the chain is one. */
export function probableTypeOf(file: JavaFile, node: JavaNode): JavaType | undefined {
  const types = probableTypesOf(file);
  const chain: { node: JavaNode; call: JavaCall }[] = [];
  let next: JavaNode | undefined = node;
  while (next && !types.has(next)) {
    const proven = typeOf(file, next);
    types.set(next, proven);
    const call: JavaCall | undefined = proven ? undefined : callOf(file, valueOf(file, next));
    if (call) chain.push({ node: next, call });
    next = call?.receiver;
  }
  for (const link of chain.reverse()) {
    types.set(
      link.node,
      resultTypeOf(file, link.call, probableCandidatesOf(file, link.call)) ?? sourceTypeOf(file, link.call),
    );
  }
  return types.get(node);
}

export function probableCandidatesOf(file: JavaFile, call: JavaCall): readonly Candidate[] {
  if (candidatesOf(file, call).length > 0 || !call.receiver) return chosenCandidatesOf(file, call);
  const receiver = probableTypeOf(file, call.receiver) ?? (isUsedAsStream(file, call) ? STREAM : undefined);
  return receiver ? candidatesIn(file, receiver, call.name, call.args.length) : [];
}

/** `filter` and `map` could be an optional's, unless their receiver is named as a stream. */
function isUsedAsStream(file: JavaFile, { name, receiver }: JavaCall): boolean {
  if (says(name, "only-on-streams")) return true;
  const source = callOf(file, receiver)?.name ?? (receiver?.type === "identifier" ? receiver.text : "");
  return says(source, "stream") && isStreamStep(file, name);
}

/** A stream of bytes has `skip`, `peek` and `toArray` too. */
function isStreamStep({ library }: JavaFile, name: string): boolean {
  return name === "collect" || library.is(name, "maps", "drops", "reorders", "unique", "finds");
}

function sourceTypeOf(file: JavaFile, call: JavaCall): JavaType | undefined {
  const { name, args, receiver } = call;
  if (name === "stream" && isStaticCall(file, call, "java.util.Arrays")) return STREAM;
  if (args.length > 0 || candidatesOf(file, call).length > 0) return undefined;
  if (file.library.is(name, "opens")) return STREAM;
  return receiver && (name === "chars" || name === "codePoints") ? named("java.util.stream.IntStream") : undefined;
}
