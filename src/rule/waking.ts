/** Whether a text has anything that a rule looks for. One scan serves all rules, and needs no parse. */

import type { RuleDefinition } from "./definition.ts";

/**
 * Words, with spaces between them, and patterns. A word with a capital counts anywhere, and any other where it is
 * called, referred to with `::`, or opens a loop. They may match too much, as in a comment, but never too little.
 * Any one wakes the rule. Of those in an inner list, each has to match.
 */
export type Wakers = readonly (Waker | readonly Waker[])[];

type Waker = string | RegExp;

export const LOOPS = "for while forEach forEachOrdered";

type Language = "java" | "script";

/** A Unicode escape may spell any name, a directive must be checked, and a NUL shows another encoding. */
const WAKES_ALL = /\\u[\da-fA-F{u]|eslint-|\0/;
const BEFORE_ARGUMENTS = { java: String.raw`\s*[(/]`, script: String.raw`\s*(?:[()/<!?"'${"`"}]|await\b)` };

export class Waking {
  readonly words: readonly string[];
  readonly #wakers = new Map<RuleDefinition, (readonly string[] | RegExp)[][]>();
  readonly #scan: RegExp;
  #last: { text: string; awake: ReadonlySet<RuleDefinition> } | undefined;

  constructor(language: Language, rules: readonly RuleDefinition[]) {
    const read = (waker: Waker): string[] | RegExp => (typeof waker === "string" ? waker.trim().split(/\s+/) : waker);
    for (const rule of rules) {
      this.#wakers.set(
        rule,
        (rule.wakesOn[language] ?? []).map((wakers) => [wakers].flat().map(read)),
      );
    }
    this.words = [...new Set([...this.#wakers.values()].flat(3))].filter((word) => typeof word === "string");
    const [types, calls] = [/^[A-Z]/, /^[a-z]/].map((initial) =>
      this.words.filter((word) => initial.test(word)).join("|"),
    );
    this.#scan = new RegExp(
      String.raw`\b(?:(${calls})\b(?:(?=${BEFORE_ARGUMENTS[language]})|(?<=::\s*\1))|(?:${types})\b)`,
      "g",
    );
  }

  wakesAnyRule(text: string): boolean {
    return this.rulesWokenBy(text).size > 0;
  }

  /** The rules that may have a finding in the text. */
  rulesWokenBy(text: string): ReadonlySet<RuleDefinition> {
    if (this.#last?.text === text) return this.#last.awake;
    const present = WAKES_ALL.test(text) ? undefined : new Set(text.match(this.#scan));
    const matches = (waker: readonly string[] | RegExp): boolean =>
      waker instanceof RegExp ? text.search(waker) >= 0 : waker.some((word) => present?.has(word));
    const awake = new Set<RuleDefinition>();
    for (const [rule, wakers] of this.#wakers) {
      if (!present || wakers.some((needed) => needed.every(matches))) awake.add(rule);
    }
    this.#last = { text, awake };
    return awake;
  }
}
