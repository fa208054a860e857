import { isNamedForEffect } from "#analysis/flow";
import { headOf, matchOf, nestedWalksOf, testsOf, type Walk } from "#analysis/loops";
import { booleanOf, type Effect, type Located, type Reader } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { leavingAfter, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { assignedBy, isReadAgain } from "./kept-value.ts";
import type { MessageId } from "./messages.ts";
import { breaking, type LoopLanguage } from "./settled-loop.ts";

/** `if (test) this.hasErrors = true;` or `if (test) form.setValid(false);`, and nothing else in the loop. */
export function flagInProperty<N extends Located>(
  language: LoopLanguage<N>,
  walk: Walk<N>,
): Finding<MessageId> | undefined {
  const { reader } = language;
  const { predicate, locals, hit } = matchOf(reader, walk);
  const [site, ...others] = hit;
  const flag = site && others.length === 0 ? assignedBy(reader, walk, site) : undefined;
  if (!site || !flag || flag.variable || booleanOf(reader, flag.value) === undefined) return undefined;
  const tests = testsOf(predicate);
  const parts = [...tests, ...locals.map(({ declarator }) => declarator)];
  if (tests.length === 0 || nestedWalksOf(predicate).length > 0 || isReadAgain(reader, walk, flag, parts))
    return undefined;
  const stopping = language.caveatsOfStopping(walk.source);
  if (!stopping || !parts.every((part) => reader.effectsOf(part).every((effect) => isQuestion(reader, effect))))
    return undefined;
  const edits = leavingAfter(reader, site, `break${language.semicolon()}`);
  const loop = breaking(language, walk, edits);
  if (!loop) return undefined;
  const assumption = suggestOnly("This assumes that the later passes change nothing.");
  return {
    at: headOf(reader, walk.node),
    messageId: "settled",
    data: { remedy: "break", names: `\`${flag.name}\` is` },
    rewrites: [
      { label: "Leave the loop with `break`.", edits: loop.edits, caveats: [assumption, ...stopping, ...loop.caveats] },
    ],
    isPedantic: true,
  };
}

function isQuestion<N extends Located>(reader: Reader<N>, effect: Effect<N>): boolean {
  const name = effect.kind === "call" ? reader.callOf(effect.node)?.name : undefined;
  return says(name, "yes-or-no") && !isNamedForEffect(reader, [effect]);
}
