/** Lists that the file shows to be unmodifiable. */

import { returnsOf } from "#analysis/flow";
import { ancestorsOf, contains, placeOf, precedes, variableOf } from "#analysis/syntax";
import { hasModifier, type JavaCall, type JavaFile, type JavaNode, writerOf } from "#java/syntax";
import { isStaticCall, ownMethodsOf, streamKindOf } from "#java/types";
import { isCollectorCall } from "./streams.ts";

const LONGEST_TRAIL = 6;

/** The expression that gave the list its value, and the name of the call that made it unmodifiable. */
export function unmodifiableOriginOf(file: JavaFile, list: JavaNode): { value: JavaNode; maker: string } | undefined {
  const value = valueAt(file, list);
  const maker = value && unmodifiableMakerOf(file, value, 0);
  return value && maker ? { value, maker } : undefined;
}

/** The value that a variable surely has at a read: its only one, or that of the last assignment on the way there. */
function valueAt(file: JavaFile, read: JavaNode): JavaNode | undefined {
  const variable = variableOf(file, read);
  if (!variable) return file.unwrap(read);
  const { writes, initializer, kind, statement } = variable;
  const isOpenField = kind === "shared" && !hasModifier(statement, "final") && !hasModifier(statement, "private");
  if (writes.length === 0) return isOpenField ? undefined : initializer;
  const last = writes.findLast((write) => precedes(write, read));
  const assignment = last && writerOf(last);
  const place = assignment && placeOf(file, assignment);
  if (kind === "shared" || !place || place.statement !== assignment.parent || !contains(place.block, read))
    return undefined;
  const loops = [...ancestorsOf(file, read)].filter((outer) => file.isLoop(outer) && !contains(outer, assignment));
  return loops.length === 0 ? assignment.field("right") : undefined;
}

function unmodifiableMakerOf(file: JavaFile, value: JavaNode, depth: number): string | undefined {
  if (depth > LONGEST_TRAIL) return undefined;
  const call = file.callOf(value);
  if (!call) {
    const earlier = variableOf(file, value) && valueAt(file, value);
    return earlier && unmodifiableMakerOf(file, earlier, depth + 1);
  }
  const [method, ...overloads] = ownMethodsOf(file, call);
  const body = method && overloads.length === 0 ? method.field("body") : undefined;
  if (!method || !body) return libraryMakerOf(file, call);
  const results = returnsOf(file, { node: method, body });
  const isUnmodifiable = results.every((result) => result.value && unmodifiableMakerOf(file, result.value, depth + 1));
  return results.length > 0 && isUnmodifiable ? call.name : undefined;
}

function libraryMakerOf(file: JavaFile, call: JavaCall): string | undefined {
  const { name, receiver, args } = call;
  const [first] = args;
  if (name === "toList") return receiver && !first && streamKindOf(file, receiver) ? "Stream.toList" : undefined;
  if (name === "collect") {
    const collector = first && file.callOf(first)?.name;
    return collector === "toImmutableList" || isCollectorCall(file, first, "toUnmodifiableList")
      ? collector
      : undefined;
  }
  if (name === "unmodifiableList") return isStaticCall(file, call, "java.util.Collections") ? name : undefined;
  if (name !== "of" && name !== "copyOf") return undefined;
  if (isStaticCall(file, call, "java.util.List")) return `List.${name}`;
  return isStaticCall(file, call, "com.google.common.collect.ImmutableList") ? `ImmutableList.${name}` : undefined;
}
