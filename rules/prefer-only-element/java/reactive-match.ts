import { lookupsBy } from "#analysis/lists";
import { callOn, fromName, isConstant, originOf, pipelineEndingAt } from "#analysis/syntax";
import { type JavaCall, type JavaFile, type JavaNode, typeNamedBy } from "#java/syntax";
import { replace } from "#rewrite";
import type { ReactiveMatch } from "../reactive-match.ts";

const PUBLISHER = /^(?:io\.reactivex\.(?:rxjava3\.core\.)?(?:Observable|Flowable)|reactor\.core\.publisher\.Flux)$/;
const ENDING_SOURCE = /^(?:fromIterable|fromArray|just)$/;
/** These end when their source does, and keep its order. */
const PLAIN_STAGE = /^(?:filter|map|cast|ofType|doOn\w+|(?:subscribe|observe|publish)On)$/;

/** Each call that takes the first element, and its twin that takes the only one. */
const SINGLE_FOR = new Map([
  ["firstOrError", "singleOrError"],
  ["firstOrErrorStage", "singleOrErrorStage"],
  ["blockingFirst", "blockingSingle"],
  ["elementAtOrError", "singleOrError"],
  ["firstElement", "singleElement"],
  ["next", "singleOrEmpty"],
]);

/** `Observable.fromIterable(xs).filter(p).firstOrError()` in RxJava, and the like in Reactor. */
export function* reactiveMatchesOf(file: JavaFile): Generator<ReactiveMatch<JavaNode>> {
  if (!["Observable", "Flowable", "Flux"].some((word) => file.hasWord(word))) return;
  for (const first of file.calls(...SINGLE_FOR.keys())) {
    if (!first.receiver || !insistsOnMatch(file, first)) continue;
    const { source, steps } = pipelineEndingAt(file, first.receiver, ({ name }) => PLAIN_STAGE.test(name));
    const { name = "", receiver, args: [list] = [] } = file.callOf(originOf(file, source)) ?? {};
    const isEnding = ENDING_SOURCE.test(name) && !!receiver && PUBLISHER.test(typeNamedBy(file, receiver)?.name ?? "");
    const tests = steps.flatMap((step) => (step.name === "filter" ? step.args : []));
    if (!isEnding || !list || tests.length === 0) continue;
    const single = SINGLE_FOR.get(first.name)!;
    yield {
      at: fromName(first),
      source: list,
      steps: [],
      lookups: lookupsBy(file, tests),
      owner: file.functionOf(first.node)?.field("name")?.text ?? "",
      single,
      edits: [replace(fromName(first), `${single}()`)],
    };
  }
}

/** With no match it fails, at once or in the step that follows the maps. */
function insistsOnMatch(file: JavaFile, { node, name, args }: JavaCall): boolean {
  if (name === "elementAtOrError") return isConstant(file, args[0], 0);
  if (name !== "firstElement" && name !== "next") return args.length === 0;
  let next = callOn(file, node);
  while (next?.name === "map") next = callOn(file, next.node);
  const [fallback] = next?.args ?? [];
  if (!fallback) return next?.name === "toSingle" || next?.name === "single";
  return next?.name === "switchIfEmpty" && /^(?:Mono|Maybe|Single)\.(?:<.*>)?error\(/.test(fallback.text);
}
