import type { Walk } from "#analysis/loops";
import { ancestorsOf, variableOf } from "#analysis/syntax";
import { type JavaCall, type JavaFile, type JavaNode, valueOf } from "#java/syntax";
import { isSubtype, ownMethodsOf, typeOf } from "#java/types";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { skippedNext, walksGoingOnAfter } from "../loop-changes.ts";
import type { MessageId } from "../messages.ts";
import { behindView, failureOf } from "./fail-fast.ts";
import { loopAsRemoveIf, walkingCopy } from "./remove-if.ts";

const REMOVING = "remove removeAll removeIf removeFirst removeLast retainAll clear poll pop".split(" ");

/** `for (String word : words) if (test) words.remove(word);`, also by an iterator or an index. */
export function* changesInLoops(file: JavaFile): Generator<Finding<MessageId>> {
  const reported = new Set<JavaNode>();
  for (const change of changesOf(file)) {
    const { receiver } = change;
    if (!receiver) continue;
    const isOverChanged = (source: JavaNode): boolean =>
      file.same(behindView(file, source), behindView(file, receiver));
    for (const site of sitesOf(file, change, receiver)) {
      for (const walk of walksGoingOnAfter(file, site, isOverChanged)) {
        const finding = reported.has(walk.node) ? undefined : findingOn(file, walk, change, site);
        if (finding) reported.add(walk.node);
        if (finding) yield finding;
      }
    }
  }
}

/** A removal may be in a method that a loop calls. An addition counts only in the loop itself. */
function changesOf(file: JavaFile): JavaCall[] {
  const loops = file.loops();
  const additions = new Set(loops.flatMap((loop) => file.callsIn(loop, "add", "addAll", "put")));
  const removals = loops.length > 0 ? file.calls(...REMOVING) : [];
  return [...removals, ...additions].sort((a, b) => a.nameRange[0] - b.nameRange[0]);
}

/** The change itself and, for a removal from a field, the calls of the method that makes it. */
function sitesOf(file: JavaFile, { node, name }: JavaCall, receiver: JavaNode): JavaNode[] {
  const method = REMOVING.includes(name) ? file.functionOf(node) : undefined;
  const calls = method?.type === "method_declaration" ? file.calls(method.field("name")!.text) : [];
  const isInLoop = (site: JavaNode): boolean => [...ancestorsOf(file, site)].some((outer) => file.isLoop(outer));
  const callers = calls.filter((call) => {
    if ((call.receiver && call.receiver.type !== "this") || !isInLoop(call.node)) return false;
    // A key that is put together for the call need not be in the collection.
    if (call.args.some(({ type }) => type === "binary_expression")) return false;
    const [only, ...others] = ownMethodsOf(file, call);
    return only === method && others.length === 0 && variableOf(file, receiver)?.kind === "shared";
  });
  return [node, ...callers.map((call) => call.node)];
}

function findingOn(
  file: JavaFile,
  walk: Walk<JavaNode>,
  change: JavaCall,
  site: JavaNode,
): Finding<MessageId> | undefined {
  const source = behindView(file, walk.source);
  const isList = isSubtype(file, typeOf(file, source), "java.util.List");
  const isDirect = site === change.node;
  if (walk.form === "indexed")
    return isList && isDirect && change.name === "remove" ? skippedNext(file, walk, change, "removeIf()") : undefined;
  const removes = REMOVING.includes(change.name);
  const failure = removes || isList || putsNewKey(file, change) ? failureOf(file, source) : undefined;
  if (!failure) return undefined;
  return {
    at: site,
    messageId: "changedInLoop",
    data: {
      source: quote(source.text),
      remedy: removes ? "`removeIf()`, or walk a copy" : "a second collection, or walk a copy",
      outcome: "so its next step throws `ConcurrentModificationException`",
    },
    rewrites: walk.form === "for-each" ? [loopAsRemoveIf(file, walk) ?? walkingCopy(file, walk.source)] : [],
    isPedantic: failure === "possible",
    skipsTests: file.hasWord("ConcurrentModificationException"),
  };
}

/** A key that is there already leaves a map's size as it is, so only one that is put together counts. */
function putsNewKey(file: JavaFile, { name, args: [key] }: JavaCall): boolean {
  const value = name === "put" && key ? valueOf(file, key) : undefined;
  return value?.operator === "+" && typeOf(file, value)?.name === "java.lang.String";
}
