import { isEmptinessTest } from "#analysis/lists";
import { type Call, fromName, userOf } from "#analysis/syntax";
import { replace, suggestOnly, unlessPure } from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import { endReadOf, questionsOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { isMeantToRun } from "../meant-to-run.ts";
import type { MessageId } from "../messages.ts";

/** `_.filter(xs, p)[0]` and `_.filter(xs, p).length > 0`, in lodash or Underscore. */
export function libraryFilter(file: ScriptFile, filter: Call<Node>): Finding<MessageId> | undefined {
  const { node, receiver, args, nameRange } = filter;
  const predicate = receiver && file.textOf(receiver) === "_" && args.length === 2 ? args[1] : undefined;
  if (!predicate) return undefined;
  const asksAny = !!questionsOf(file, node)?.asked.every(isEmptinessTest);
  const method = asksAny ? "some" : endReadOf(file, node)?.end === "first" ? "find" : undefined;
  const effects = method ? callEffectsOf(file, predicate) : [];
  if (!method || isMeantToRun(file, effects, [predicate])) return undefined;
  const read = userOf(file, node);
  const isIndexed = method === "find" && !!read && file.textOf(read) === `${file.textOf(node)}[0]`;
  const rewrite = isIndexed &&
    !file.isTypeScript && {
      label: "Use `_.find()`.",
      edits: [replace({ range: nameRange }, "find"), replace({ range: [node.range[1], read.range[1]] }, "")],
      caveats: [suggestOnly("This assumes that `_` is lodash or Underscore."), unlessPure(effects, "the predicate")],
    };
  const data = { call: `_.${method}()`, written: "_.filter" };
  return { at: fromName(filter), messageId: "runsOn", data, rewrites: [rewrite] };
}
