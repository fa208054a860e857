import { ancestorsOf, contains, userOf, variableOf, withWrappers } from "./tree.ts";
import type { Call, Located, Reader, Variable } from "./view.ts";

/** A chain of calls, such as `source.stream().filter(p).count()`. */
export interface Pipeline<N> {
  /** What the first step is called on. */
  readonly source: N;
  /** In the order in which they run. Each has a receiver. */
  readonly steps: readonly Call<N>[];
  /** The variables that the chain passes through, each of which has no other use. */
  readonly through: readonly Variable<N>[];
}

/** The chain that ends at a node. It reaches back as long as `isStep` accepts the calls. */
export function pipelineEndingAt<N extends Located>(
  reader: Reader<N>,
  end: N,
  isStep: (call: Call<N>) => boolean,
): Pipeline<N> {
  const steps: Call<N>[] = [];
  const through: Variable<N>[] = [];
  for (let source = end; ;) {
    const variable = variableOf(reader, source);
    const passes = variable?.initializer && onlyUseOf(reader, variable) && !through.includes(variable);
    const call = reader.callOf(passes ? variable.initializer : source);
    if (!call?.receiver || !isStep(call)) return { source, steps: steps.reverse(), through: through.reverse() };
    if (passes) through.push(variable);
    steps.push(call);
    source = call.receiver;
  }
}

/** The call that is made on the node's value, as `b` is in `a().b()`. */
export function callOn<N extends Located>(reader: Reader<N>, node: N): Call<N> | undefined {
  const user = userOf(reader, node);
  // A script has a member expression between the receiver and its call.
  for (const candidate of [user, user && reader.parentOf(user)]) {
    const call = candidate && reader.callOf(candidate);
    if (call?.receiver && reader.unwrap(call.receiver) === reader.unwrap(node)) return call;
  }
  return undefined;
}

/** The one read of a local that is never assigned again, if it runs at most once for each value. */
export function onlyUseOf<N extends Located>(reader: Reader<N>, variable: Variable<N>): N | undefined {
  const [read] = variable.reads;
  if (!read || variable.kind !== "local" || variable.reads.length > 1 || variable.writes.length > 0) return undefined;
  if (reader.functionOf(read) !== reader.functionOf(variable.declarator)) return undefined;
  for (const outer of ancestorsOf(reader, read)) {
    if (contains(outer, variable.declarator)) break;
    const loop = reader.isLoop(outer) ? reader.statementOf(outer) : undefined;
    if (loop && !(loop.kind === "for-each" && contains(loop.source, read))) return undefined;
  }
  return read;
}

/** Where a value is used: where it stands, or at each read of the local that holds it for good. */
export function usesOfValue<N extends Located>(reader: Reader<N>, node: N): readonly N[] {
  const variable = reader.variableInitializedBy(node);
  return variable?.kind === "local" && variable.writes.length === 0 ? variable.reads : [node];
}

/** The call that is given the node as an argument. */
export function callGiven<N extends Located>(reader: Reader<N>, node: N): Call<N> | undefined {
  const user = userOf(reader, node);
  // Java has a list of arguments between an argument and its call.
  const call = user && (reader.callOf(user) ?? reader.callOf(reader.parentOf(user) ?? user));
  return call?.args.includes(withWrappers(reader, node)) ? call : undefined;
}

/** Whether a parameter is one of a function that is written as an argument, as `rows` is in `then((rows) => …)`. */
export function isCallbackParameter<N extends Located>(reader: Reader<N>, declarator: N): boolean {
  const owner = reader.functionOf(declarator);
  return !!owner && !!callGiven(reader, owner)?.args.includes(owner);
}
