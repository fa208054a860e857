import { rootOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { StreamPipeline } from "#java/idioms";
import { type JavaCall, type JavaFile, type JavaNode, valueOf } from "#java/syntax";
import { isSubtype, jdkMethodOf, ownMethodsOf, streamKindOf, typeOf } from "#java/types";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { type Change, changesAmong, classesOf, functionOfStep, promptEffectsOf, runsAtOnce } from "./callbacks.ts";
import { asRemoveIf } from "./remove-if.ts";

const RESIZING = /^(?:(?:add|remove|poll|offer|put)\w*|retainAll|clear|push|pop|compute(?:IfAbsent)?|merge)$/;

/** Their iterators bear changes: the concurrent collections, and those of enums. */
const TOLERANT = /[cC]oncurrent|CopyOnWrite|Blocking|newKeySet|Enum(?:Set|Map)/;

/** `xs.forEach(x -> xs.remove(x))` */
export function changedCollection(file: JavaFile, walk: JavaCall): Finding<MessageId> | undefined {
  const isWalk = !!walk.receiver && !!functionOfStep(walk) && !streamKindOf(file, walk.receiver);
  return isWalk ? findingOn(file, walk.receiver, [walk], [walk]) : undefined;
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
  for (const step of live) {
    const change = resizingsIn(file, step, source).find((found) => !putsCurrentKey(file, step, found));
    if (!change) continue;
    if (!failsFast(file, source)) return undefined;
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
    };
  }
  return undefined;
}

/** The map behind `keySet()`, `values()` or `entrySet()`. */
function behindView(file: JavaFile, collection: JavaNode): JavaNode {
  const view = file.callOf(valueOf(file, collection));
  return view?.receiver && file.library.is(view, "view") ? view.receiver : collection;
}

/** The changes to the size of the source, also by way of one method of the same object. */
function resizingsIn(file: JavaFile, step: JavaCall, source: JavaNode): Change[] {
  const effects = promptEffectsOf(file, step).filter(
    (effect) => effect.kind === "mutation" && file.same(effect.target, source),
  );
  const indirect = effects.flatMap(({ node }) => {
    const call = file.callOf(node);
    const isOwn = call && (!call.receiver || call.receiver.type === "this");
    const methods = isOwn ? ownMethodsOf(file, call) : [];
    const referenced = node.text.startsWith("this::") ? file.callbackOf(node)?.body : undefined;
    const bodies = referenced ? [referenced] : methods.flatMap((method) => method.field("body") ?? []);
    const changes = bodies.flatMap((body) =>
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

function failsFast(file: JavaFile, source: JavaNode): boolean {
  const type = typeOf(file, source);
  const isCollection = isSubtype(file, type, "java.util.Collection") || isSubtype(file, type, "java.util.Map");
  const classes = [type?.name ?? "", ...classesOf(file, source)];
  // If `getLines()` gave a copy, there would be no point in changing it.
  const isAccessor = !type && file.expressionOf(source).kind === "member";
  // A map or a set that another method hands out is often concurrent.
  const maker = type && file.callOf(valueOf(file, source));
  if (maker && !jdkMethodOf(file, maker) && !isSubtype(file, type, "java.util.List")) return false;
  return (isCollection || isAccessor) && !classes.some((name) => TOLERANT.test(name));
}
