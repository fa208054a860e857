import { type Call, numberOf, originOf } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { Node, ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import { putsBack, skippedNext, walksGoingOnAfter } from "../loop-changes.ts";
import type { MessageId } from "../messages.ts";
import { removesOneMatch } from "../single-removal.ts";
import { walkingCopy } from "./changed-source.ts";

/** `for (const x of xs) if (test) xs.splice(xs.indexOf(x), 1);`, and the same by index. */
export function changedInLoop(file: ScriptFile, removal: Call<Node>): Finding<MessageId> | undefined {
  const { node, name, receiver, args } = removal;
  const onlyRemoves = name === "shift" || (args.length === 2 && (numberOf(file, args[1]) ?? 0) > 0);
  if (!receiver || !onlyRemoves) return undefined;
  const [walk] = walksGoingOnAfter(file, node, (source) => file.same(source, receiver));
  if (!walk || !mayBeArray(file, receiver)) return undefined;
  if (walk.form === "indexed") return skippedNext(file, walk, removal, "filter()");
  if (putsBack(file, walk)) return undefined;
  return {
    at: node,
    messageId: "changedInLoop",
    data: {
      source: quote(file.textOf(receiver)),
      remedy: "`filter()`, or walk a copy",
      outcome: "so elements are skipped",
    },
    rewrites: [
      !walk.index && name === "splice" && readsList(file, args[0], receiver) && walkingCopy(file, walk.source),
    ],
    isPedantic: removesOneMatch(file, node, walk.node, walk.body),
  };
}

/** A position that is looked up in the list itself stays right while a copy is walked. */
function readsList(file: ScriptFile, position: Node | undefined, list: Node): boolean {
  const search = position && file.callOf(originOf(file, position));
  return !!search?.receiver && file.same(search.receiver, list);
}
