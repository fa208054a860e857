/**
 * A grammar is a table of axes. An axis is a text of alternatives, one to a line or parted by `¦`, or a list of rows that
 * set several axes at once, where a row takes what it leaves out from the first. The first alternative is the plainest.
 *
 *   $test       the alternative drawn for `test`, the same wherever it is asked for
 *   $test2      a second draw from `test`
 *   $test«x»    the alternative, with `x` for each `@`
 *   $2«…»       a further finding: all axes but the shared ones are drawn anew, and `$n` is 2
 *   ∅  ⏎        nothing, and a line end
 */
export type Row = Record<string, string>;
export type Axes = Record<string, string | Row[]>;

export interface Grammar {
  axes: Axes;
  /** What replaces an axis in a finding that is not the function's last. */
  earlier: Axes;
  /** Axes that all findings of a function have in common. */
  shared: string[];
  /** Axes that have no usual alternative. The others mostly stay plain, or few programs would compile and get a fix. */
  even: string[];
}

/** Gives the index of an alternative. */
export type Draw = (key: string, count: number, isEven: boolean) => number;

export interface Choice {
  index: number;
  label: string;
  isShared: boolean;
}

export function drawFromSeed(seed: number): Draw {
  const daring = 0.1 + 0.4 * fraction(seed, "daring");
  return (key, count, isEven) =>
    isEven || fraction(seed, `${key}?`) < daring ? Math.floor(fraction(seed, key) * count) : 0;
}

export function drawFromChoices(choices: Map<string, Choice>): Draw {
  return (key, count) => (choices.get(key)?.index ?? 0) % count;
}

/** A hash, so that a seed keeps most of its program when an axis is added. */
export function fraction(seed: number, key: string): number {
  let hash = 0x811c9dc5;
  for (const letter of `${seed} ${key}`) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

const parsed = new Map<string, string[]>();

export function alternativesOf(text: string): string[] {
  if (!parsed.has(text)) parsed.set(text, text.trim().split(/\s*[¦\n]\s*/));
  return parsed.get(text)!;
}

/** Expands templates, and records each choice that is not the plainest. */
export function expanderOf(grammar: Grammar, draw: Draw) {
  const choices = new Map<string, Choice>();

  function choose<T extends string | Row>(name: string, site: string, alternatives: T[]): T {
    const axis = name.replace(/\d$/, "");
    const isShared = grammar.shared.includes(axis);
    const key = isShared ? name : site + name;
    const index = alternatives.length > 1 ? draw(key, alternatives.length, grammar.even.includes(axis)) : 0;
    const chosen = alternatives[index];
    const label = `${axis}: ${typeof chosen === "string" ? chosen : Object.values(chosen)[0]}`;
    if (index > 0) choices.set(key, { index, label, isShared });
    return chosen;
  }

  function templateOf(name: string, site: string): string {
    const axis = name.replace(/\d$/, "");
    for (const axes of site ? [grammar.earlier, grammar.axes] : [grammar.axes]) {
      const own = axes[axis];
      if (typeof own === "string") return choose(name, site, alternativesOf(own));
      const owner = ownersIn(axes).get(axis);
      if (!owner) continue;
      const rows = axes[owner] as Row[];
      return choose(name, site, alternativesOf(choose(owner, site, rows)[axis] ?? rows[0][axis]));
    }
    throw new Error(`The grammar has no axis "${axis}".`);
  }

  function expand(template: string, argument = "", site = ""): string {
    const holes = /\$([a-zA-Z]+\d?|\d(?=«))|@(?![a-zA-Z])|∅/g;
    let text = "";
    let from = 0;
    for (let hole; (hole = holes.exec(template)); from = holes.lastIndex) {
      text += template.slice(from, hole.index);
      const name = hole[1];
      let inner = "";
      if (name && template[holes.lastIndex] === "«") {
        const end = closerOf(template, holes.lastIndex, "«", "»");
        inner = template.slice(holes.lastIndex + 1, end);
        holes.lastIndex = end + 1;
      }
      if (!name) text += hole[0] === "@" ? argument : "";
      else if (name === "n") text += site;
      else if (/^\d/.test(name)) text += expand(inner, argument, name);
      else text += expand(templateOf(name, site), expand(inner, argument, site), site);
    }
    return text + template.slice(from);
  }

  return { expand, choices };
}

const owners = new WeakMap<Axes, Map<string, string>>();

function ownersIn(axes: Axes): Map<string, string> {
  if (!owners.has(axes)) {
    const tables = Object.entries(axes).filter(([, rows]) => Array.isArray(rows));
    owners.set(axes, new Map(tables.flatMap(([owner, [first]]) => Object.keys(first).map((axis) => [axis, owner]))));
  }
  return owners.get(axes)!;
}

export function closerOf(text: string, start: number, opener: string, closer: string): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === opener) depth++;
    if (text[at] === closer && --depth === 0) return at;
  }
  throw new Error(`No ${closer} closes ${text.slice(start)}`);
}
