/** Searching a collection itself in the place of its copy. */

import { interferenceOf } from "#analysis/flow";
import type { Call } from "#analysis/syntax";
import { type Caveat, type Code, madeOf, Precedence, suggestOnly, within } from "#rewrite";
import { callEffectsOf } from "#script/effects";
import type { Node, ScriptFile } from "#script/syntax";
import { isFreshArray } from "#script/types";
import { codeOf } from "#script/write";

/** The copy may be a snapshot. */
export function unlessUnchanged(file: ScriptFile, predicate: Node, list: Node): Caveat | false {
  const effects = [...file.effectsOf(predicate), ...callEffectsOf(file, predicate)];
  const interference = interferenceOf(file, effects, list, (node) => isFreshArray(file, node));
  return !!interference && suggestOnly("This assumes that the predicate leaves the collection as it is.");
}

/** `receiver.method(…)`, with the arguments of another call as they are written. */
export function withArgumentsOf(file: ScriptFile, { node, args }: Call<Node>, receiver: Code, access: string): Code {
  const start = node.type === "CallExpression" ? node.callee.range[1] : node.range[1];
  const text = within(Precedence.primary, receiver) + access + file.text.slice(start, node.range[1]);
  return madeOf([receiver, ...args.map((arg) => codeOf(file, arg))], text);
}
