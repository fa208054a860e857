import { returnsOf } from "#analysis/flow";
import type { Walk } from "#analysis/loops";
import { booleanOf, contains, placeOf, variableOf } from "#analysis/syntax";
import { replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { mayOnlyHaveForEach } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { forEachAsLoop, styleOf } from "#script/write";
import type { MessageId } from "../messages.ts";
import { mayHaveOwnForEach } from "./lost-return.ts";

/** `xs.forEach((x) => { if (test) { isValid = false; return false; } })`, as jQuery's `each` would be stopped. */
export function* returnAsBreak(file: ScriptFile, walk: Walk<Node>): Generator<Finding<MessageId>> {
  const { body, source } = walk;
  if (walk.form !== "callback" || body.type !== "BlockStatement") return;
  const [exit, ...others] = returnsOf(file, { node: body.parent, body }).filter(({ value }) => value);
  if (!exit?.value || others.length > 0 || !endsBranchOf(exit.node, body)) return;
  const place = placeOf(file, exit.node);
  const before = place?.siblings[place.index - 1];
  const setting = before?.type === "ExpressionStatement" ? file.expressionOf(before.expression) : undefined;
  const result = setting?.kind === "assign" && setting.operator === "=" ? variableOf(file, setting.target) : undefined;
  if (!result || contains(walk.node, result.declarator)) return;
  if (booleanOf(file, exit.value) === undefined && variableOf(file, exit.value) !== result) return;
  if (mayHaveOwnForEach(file, source) || mayOnlyHaveForEach(file, source)) return;
  const loop = forEachAsLoop(file, walk.node, [replace(exit.node, `break${styleOf(file).semicolon}`)]);
  const change = suggestOnly("Later elements are then skipped.");
  yield {
    at: exit.node,
    messageId: "lostReturn",
    data: { remedy: "for…of" },
    rewrites: [
      loop && { label: "Leave the loop with `break`.", edits: loop.edits, caveats: [change, ...loop.caveats] },
    ],
  };
}

/** Only `if` statements lie between, so a `break` in its place leaves the loop. */
function endsBranchOf({ parent }: Node, body: Node): boolean {
  let outer = parent;
  while (outer && outer !== body && /^(?:Block|If)Statement$/.test(outer.type)) outer = outer.parent;
  return outer === body && parent !== body;
}
