/** Whether a text has anything that a rule looks for. One scan serves all rules, and needs no parse. */

import type { RuleDefinition } from "./definition.ts";

/**
 * Words, with spaces between them, and patterns. A word with a capital counts anywhere, and any other where it is
 * called, referred to with `::`, or opens a loop. They may match too much, as in a comment, but never too little.
 */
export type Wakers = readonly (string | RegExp)[];

export const LOOPS = "for while forEach forEachOrdered";

type Language = "java" | "script";

/** A Unicode escape may spell any name, a directive must be checked, and a NUL shows another encoding. */
const WAKES_ALL = /\\u[\da-fA-F{u]|eslint-|\0/;
const BEFORE_ARGUMENTS = { java: String.raw`\s*[(/]`, script: String.raw`\s*(?:[()/<!?"'${"`"}]|await\b)` };

export class Waking {
  readonly #wakers = new Map<RuleDefinition, { words: readonly string[]; patterns: readonly RegExp[] }>();
  readonly #scan: RegExp;
  #last: { text: string; awake: ReadonlySet<RuleDefinition> } | undefined;

  constructor(language: Language, rules: readonly RuleDefinition[]) {
    for (const rule of rules) {
      const wakers = rule.wakesOn[language] ?? [];
      const words = wakers.flatMap((waker) => (typeof waker === "string" ? waker.trim().split(/\s+/) : []));
      this.#wakers.set(rule, { words, patterns: wakers.filter((waker) => typeof waker !== "string") });
    }
    const all = [...new Set([...this.#wakers.values()].flatMap(({ words }) => words))];
    const [types, calls] = [/^[A-Z]/, /^[a-z]/].map((initial) => all.filter((word) => initial.test(word)).join("|"));
    this.#scan = new RegExp(
      String.raw`\b(?:${calls})(?=${BEFORE_ARGUMENTS[language]})|\b(?:${types})\b|(?<=::\s*)(?:${calls})\b`,
      "g",
    );
  }

  /** The rules that may have a finding in the text. */
  rulesWokenBy(text: string): ReadonlySet<RuleDefinition> {
    if (this.#last?.text === text) return this.#last.awake;
    const present = WAKES_ALL.test(text) ? undefined : new Set(text.match(this.#scan));
    const awake = new Set<RuleDefinition>();
    for (const [rule, { words, patterns }] of this.#wakers) {
      if (!present || words.some((word) => present.has(word)) || patterns.some((pattern) => text.search(pattern) >= 0))
        awake.add(rule);
    }
    this.#last = { text, awake };
    return awake;
  }
}
