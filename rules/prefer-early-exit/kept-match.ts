/** `if (x.id == id) hit = x;` with no `break`: each match overwrites the one before. */

import { isNamedForEffect, isNullish, presenceTestOf } from "#analysis/flow";
import { isFixedTable } from "#analysis/lists";
import {
  answerOf,
  countTestOf,
  headOf,
  isUntouchedBefore,
  matchesOnlyPresent,
  matchOf,
  nestedWalksOf,
  readsOfWalkIn,
  type Search,
  searchOf,
  skipsElement,
  testsOf,
  type Walk,
} from "#analysis/loops";
import {
  compares,
  type Effect,
  isConstant,
  type Located,
  lyingIn,
  precedes,
  type Reader,
  userOf,
  type Variable,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { type Caveats, leavingAfter, replace, type Rewrite, rewriteSearch, suggestOnly, verdictOf } from "#rewrite";
import type { Finding } from "#rule";
import { assignedBy, isReadAgain } from "./kept-value.ts";
import { lookupKindOf } from "./lookup-kind.ts";
import type { MessageId } from "./messages.ts";
import { breaking, type LoopLanguage } from "./settled-loop.ts";

export function keptMatch<N extends Located>(language: LoopLanguage<N>, walk: Walk<N>): Finding<MessageId> | undefined {
  const { reader } = language;
  const match = matchOf(reader, walk);
  const { predicate, locals, hit } = match;
  const tests = testsOf(predicate);
  const skip = hit.slice(-1).find((site) => skipsElement(reader, walk, site));
  const sites = hit.filter((site) => site !== skip && !says(reader.textOf(site), "logs"));
  const [first, ...others] = sites.map((site) => assignedBy(reader, walk, site));
  if (!first || !others.every((other) => other) || tests.length === 0) return undefined;
  if (walk.conditions.length > 0 || nestedWalksOf(predicate).length > 0) return undefined;
  const kept = [first, ...others.filter((other) => !!other)];
  const values = kept.map(({ value }) => value);
  const isOfElement = (value: N): boolean =>
    readsOfWalkIn(walk, value).length > 0 || locals.some(({ reads }) => lyingIn(reads, value).length > 0);
  const parts = [...tests, ...values, ...locals.map(({ declarator }) => declarator)];
  const stopping = language.caveatsOfStopping(walk.source);
  if (!stopping || kept.some((each) => isReadAgain(reader, walk, each, parts)) || !values.some(isOfElement))
    return undefined;
  const meansLast = kept.some(({ name }) => says(name, "says-last"));
  const lookup = meansLast ? undefined : lookupKindOf(reader, walk, predicate);
  const effects = parts.flatMap((part) => reader.effectsOf(part));
  if (!effects.every((effect) => lookup && mayOnlyRead(reader, effect))) return undefined;

  const isInVariables = kept.every(({ variable }) => variable);
  const isPlain = isInVariables && effects.length === 0 && sites.length === hit.length;
  const search = isPlain ? searchOf(reader, walk, match) : undefined;
  const { name } = kept.find(({ value }) => isOfElement(value))!;
  const at = headOf(reader, walk.node);
  const stop = (...caveats: Caveats): Rewrite | undefined => {
    const exit = `break${language.semicolon()}`;
    const edits = skip ? [replace(skip, exit)] : leavingAfter(reader, hit.at(-1)!, exit);
    const loop = breaking(language, walk, edits);
    return (
      loop && {
        label: "Stop at the first match.",
        edits: loop.edits,
        caveats: [...caveats, ...stopping, ...loop.caveats],
      }
    );
  };
  if (search && first.variable && isFlagInDisguise(reader, search, first.variable)) {
    return { at, messageId: "settled", data: { remedy: "break", names: `\`${name}\` is` }, rewrites: [stop()] };
  }

  const fromEnd =
    search &&
    !walk.backwards &&
    rewriteSearch(language, { ...search, stops: true, walk: { ...walk, backwards: true } });
  const last = fromEnd && verdictOf(fromEnd.caveats) !== "report" && fromEnd;
  if (lookup === "key" || (lookup && isInVariables && !last)) {
    const toLast = last && {
      ...last,
      label: `Take the last match with \`${last.method}()\`.`,
      caveats: [suggestOnly("That is what it does now."), ...last.caveats],
    };
    const toFirst = stop(suggestOnly("Of several matches, the first then wins in place of the last."));
    // A text that the code spells out is mostly a kind, or one of a few names.
    const seeksText = tests.some((test) => /["']/.test(reader.textOf(test)));
    const isPedantic = lookup !== "key" || !isInVariables || seeksText || isFixedTable(reader, walk.source);
    // A `forEach` that cannot become a loop has no `break`.
    if (!toFirst && !toLast) return undefined;
    return { at, messageId: "keepsMatch", data: { name }, rewrites: [toFirst, toLast], isPedantic };
  }
  return last ? { at, messageId: "keepsLast", data: { name, method: last.method }, rewrites: [last] } : undefined;
}

/** `isSame(a, b)` or `command.commandName()`, whose body cannot be read. */
function mayOnlyRead<N extends Located>(reader: Reader<N>, effect: Effect<N>): boolean {
  const call = effect.kind === "call" && !("isExternal" in effect && effect.isExternal) && reader.callOf(effect.node);
  if (!call || isNamedForEffect(reader, [effect])) return false;
  return says(call.name, "tests-equality") || (call.args.length === 0 && says(call.name, "names-one"));
}

/** It starts as `null` or -1, no match can be that, and all that is asked later is whether it still is. */
function isFlagInDisguise<N extends Located>(reader: Reader<N>, search: Search<N>, variable: Variable<N>): boolean {
  const { walk, predicate, statement } = search;
  const { initializer, reads } = variable;
  const { kind } = answerOf(reader, search);
  if (!isUntouchedBefore(reader, variable, statement) || reads.length === 0) return false;
  if (!reads.every((read) => precedes(statement, read))) return false;
  if (kind === "index") {
    return (
      isConstant(reader, initializer, -1) &&
      reads.every((read) => {
        const { operator, bound } = countTestOf(reader, read) ?? {};
        const answerFor = (index: number): boolean =>
          !!operator && typeof bound === "number" && compares(index, operator, bound);
        return typeof bound === "number" && bound <= 0 && answerFor(0) === answerFor(1);
      })
    );
  }
  const isAskedIfThere = (read: N): boolean => !!presenceTestOf(reader, userOf(reader, read) ?? read);
  const startsEmpty = !initializer || isNullish(reader, initializer);
  return (
    kind === "element" && startsEmpty && matchesOnlyPresent(reader, walk, predicate) && reads.every(isAskedIfThere)
  );
}
