import { rootOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { StreamPipeline } from "#java/idioms";
import { cachedPerKey, type JavaCall, type JavaFile, type JavaNode, valueOf } from "#java/syntax";
import { streamKindOf } from "#java/types";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { type Change, changesAmong, functionOfStep, helpersRunBy, promptEffectsOf, runsAtOnce } from "./callbacks.ts";
import { behindView, failureOf } from "./fail-fast.ts";
import { asRemoveIf } from "./remove-if.ts";

const RESIZING = /^(?:(?:add|remove|poll|offer|put)\w*|retainAll|clear|push|pop|compute(?:IfAbsent)?|merge)$/;

/** `xs.forEach(x -> xs.remove(x))` */
export function changedCollection(file: JavaFile, walk: JavaCall): Finding<MessageId> | undefined {
  const { receiver } = walk;
  if (!receiver || !functionOfStep(walk) || !mayBeResized(file, behindView(file, receiver))) return undefined;
  return streamKindOf(file, receiver) ? undefined : findingOn(file, receiver, [walk], [walk]);
}

/** `xs.stream().filter(p).forEach(xs::remove)`. `sorted()` takes in all the elements before it passes any on. */
export function changedSource(file: JavaFile, { collection, steps }: StreamPipeline): Finding<MessageId> | undefined {
  const barrier = steps.findIndex(({ name }) => name === "sorted");
  return collection && findingOn(file, collection, barrier < 0 ? steps : steps.slice(0, barrier), steps);
}

function findingOn(
  file: JavaFile,
  walked: JavaNode,
  live: readonly JavaCall[],
  steps: readonly JavaCall[],
): Finding<MessageId> | undefined {
  const source = behindView(file, walked);
  if (!mayBeResized(file, source)) return undefined;
  for (const step of live) {
    const change = resizingsIn(file, step, source).find((found) => !putsCurrentKey(file, step, found));
    if (!change) continue;
    const failure = failureOf(file, source);
    if (!failure) return undefined;
    const removes = change.name === "remove";
    return {
      at: change.node,
      messageId: "changesSource",
      data: {
        source: quote(source.text),
        method: step.name,
        remedy: removes ? "`removeIf()`, or walk a copy" : "a second collection, or walk a copy",
        outcome: "which may throw `ConcurrentModificationException`",
      },
      rewrites: [removes && asRemoveIf(file, walked, steps)],
      isPedantic: failure === "possible",
    };
  }
  return undefined;
}

/** Whether the file changes the size of a collection of this name at all. Effects cost far more to find. */
function mayBeResized(file: JavaFile, source: JavaNode): boolean {
  return isNameResized(file, file.callOf(source)?.name ?? /[\w$]*$/.exec(source.text)![0]);
}

const isNameResized = cachedPerKey((file, name: string): boolean =>
  file.nodesOfWord(name).some(({ range: [, end] }) => {
    const [, method] = /^(?:\([^()]*\))?[\s)]*(?:\.|::)\s*(\w+)/.exec(file.text.slice(end, end + 200)) ?? [];
    return RESIZING.test(method ?? "");
  }),
);

/** The changes to the size of the source, also by way of one method of the same object. */
function resizingsIn(file: JavaFile, step: JavaCall, source: JavaNode): Change[] {
  const effects = promptEffectsOf(file, step).filter(
    (effect) => effect.kind === "mutation" && file.same(effect.target, source),
  );
  const indirect = effects.flatMap(({ node }) => {
    const changes = helpersRunBy(file, node).flatMap(({ body }) =>
      changesAmong(file, file.effectsOf(body)).filter((change) => runsAtOnce(file, change.node, body)),
    );
    // Whether a `put` there adds a key cannot be told.
    return changes.filter(({ name }) => says(name, "resizes")).map((change) => ({ ...change, node }));
  });
  return [...changesAmong(file, effects), ...indirect].filter(
    ({ name, target }) => RESIZING.test(name) && file.same(target, source),
  );
}

/** `map.put(key, …)` for the key that is being visited only replaces a value. */
function putsCurrentKey(file: JavaFile, step: JavaCall, { name, target, args: [key] }: Change): boolean {
  if (!file.library.is(name, "writes-key")) return false;
  const read = key && file.expressionOf(valueOf(file, key));
  const callback = step.args[0] && file.callbackOf(step.args[0]);
  const parameters = callback?.parameters.map(({ variable }) => variable) ?? [];
  if (!key || !read || !callback || !parameters[0]) return true;
  // A key that is also looked up is likely to be there, and a value may know its own key: `user.getId()`.
  if (
    [`get(${key.text})`, `containsKey(${key.text})`].some((lookup) =>
      callback.body.text.includes(`${target.text}.${lookup}`),
    )
  )
    return true;
  if (read.kind === "member") return parameters.includes(rootOf(file, read.of));
  return read.kind === "variable" && read.variable === parameters[0];
}
