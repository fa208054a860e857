import { returnsOf } from "#analysis/flow";
import { readsOfWalkIn, searchOf, type Walk } from "#analysis/loops";
import { booleanOf, placeOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { reportOnly, rewriteSearch, suggestOnly, verdictOf } from "#rewrite";
import type { Finding } from "#rule";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import { forEachAsLoop, searchLanguageOf } from "#script/write";
import type { MessageId } from "../messages.ts";

const LEAVES_FUNCTION = suggestOnly("The `return` then leaves the function.");

/** `xs.forEach((x) => { if (test) return answer; }); return otherAnswer;` */
export function* lostReturn(file: ScriptFile, walk: Walk<Node>): Generator<Finding<MessageId>> {
  const callback = walk.form === "callback" && walk.body.type === "BlockStatement" ? walk.body.parent : undefined;
  const owner = file.functionOf(walk.node);
  if (!callback || !owner || !isFunction(owner)) return;
  const returns = returnsOf(file, { node: callback, body: walk.body });
  const lost = returns.find(({ node, value }) => value && node.parent !== walk.body && isAnswer(file, walk, value));
  if (!lost || mayHaveOwnForEach(file, walk.source)) return;
  const search = searchOf(file, walk);
  const call = search && rewriteSearch(searchLanguageOf(file), search);
  const best = call && verdictOf(call.caveats) !== "report" ? call : undefined;
  const loop = best ? undefined : forEachAsLoop(file, walk.node, []);
  const rewrite = best ?? (loop && { ...loop, label: "Use `for…of`." });
  const mayNotFit = file.isTypeScript && !fitsResult(file, walk, lost.value, owner.returnType);
  yield {
    at: lost.node,
    messageId: "lostReturn",
    data: { remedy: best ? `${best.method}()` : "for…of" },
    rewrites: [
      rewrite && {
        ...rewrite,
        caveats: [
          LEAVES_FUNCTION,
          ...rewrite.caveats,
          mayNotFit && reportOnly("The function's type does not allow the value."),
        ],
      },
    ],
  };
}

/** The `forEach` of a library may use what its callback returns. */
export function mayHaveOwnForEach(file: ScriptFile, source: Node): boolean {
  return /^(?:object|iterable)$/.test(typeOf(file, source).kind) || says(file.textOf(source), "utility-library");
}

function fallbackOf(file: ScriptFile, { node }: Walk<Node>): Node | undefined {
  const place = placeOf(file, node);
  const last = place?.siblings.at(-1);
  return last?.type === "ReturnStatement" ? (last.argument ?? undefined) : undefined;
}

/** A value like the one that the function goes on to return. `return log(x)` and `return null` only skip an element. */
function isAnswer(file: ScriptFile, walk: Walk<Node>, value: Node): boolean {
  const fallback = fallbackOf(file, walk);
  const expression = file.expressionOf(value);
  if (file.effectsOf(value).length > 0) return false;
  if (expression.kind !== "constant")
    return readsOfWalkIn(walk, value).length > 0 && (!fallback || file.expressionOf(fallback).kind === "constant");
  const other = fallback && file.expressionOf(fallback);
  if (other?.kind !== "constant" || other.value === expression.value || (expression.value ?? null) === null)
    return false;
  return booleanOf(file, value) === undefined || booleanOf(file, fallback) !== undefined;
}

function fitsResult(
  file: ScriptFile,
  walk: Walk<Node>,
  value: Node | undefined,
  annotation: Node | undefined,
): boolean {
  if (!annotation || !value) return true;
  const [, declared = ""] = /^:\s*(?:Promise<)?(\w+)>?$/.exec(file.textOf(annotation)) ?? [];
  if (/^(?:number|string|boolean)$/.test(declared)) return [declared, "unknown"].includes(typeOf(file, value).kind);
  return !/^(?:void|undefined|never)$/.test(declared) || !!fallbackOf(file, walk);
}
