import { ancestorsOf, type Located, type Range } from "#analysis/syntax";
import { methodCallsAround } from "./chains.ts";
import type { RuleDefinition } from "./definition.ts";
import { covers, type LineDirective } from "./line-directives.ts";
import type { Source } from "./source.ts";

/** Code whose author has turned some warnings off. */
export interface Suppression extends Located {
  readonly names: readonly string[];
}

/** `// noinspection A, B` above a statement or declaration, or `@noinspection A, B` in its doc comment. */
const NOINSPECTION = /(?:^\/[/*]+\s*|@)noinspection[ \t]+([\w/-]+(?:[ \t]*,[ \t]*[\w/-]+)*)/g;

export function suppressionsOf(source: Source): Suppression[] {
  const commented = source.comments.flatMap(({ range }, index) => {
    const lists = [...source.text.slice(...range).matchAll(NOINSPECTION)];
    const names = lists.flatMap(([, list]) => list!.split(/\s*,\s*/));
    return names.length > 0 ? { names, range: codeAfter(source, index) } : [];
  });
  return [...source.annotatedSuppressions(), ...commented];
}

/** The names that turn one kind of a rule's findings off. */
export function suppressingNames({ inspections = {} }: RuleDefinition, ruleId: string, messageId: string): string[] {
  const same = Object.entries(inspections).filter(([, kinds]) => kinds === "all" || kinds.includes(messageId));
  return ["all", "ALL", "streamwise", `streamwise/${ruleId.split("/").at(-1)}`, ...same.map(([name]) => name)];
}

/** Whether a `NOSONAR` stands on the first or last line of a finding, or of the chain that it is a step of. */
export function hasNoSonar(source: Source, directives: readonly LineDirective[], at: Located): boolean {
  const marks = directives.filter(({ words }) => /\bNOSONAR\b/.test(words));
  if (marks.length === 0) return false;
  const calls = methodCallsAround(source, at.range[0]);
  const own = calls.find(({ nameRange }) => nameRange[0] === at.range[0]);
  const chain = calls.filter(({ node }) => node.range[0] === own?.node.range[0]).map(({ node }) => node);
  return [at, ...chain].some(({ range }) => range.some((offset) => marks.some((mark) => covers(mark, offset))));
}

/** The largest piece of code that starts after a comment, and after any that follow it. */
function codeAfter(source: Source, commentIndex: number): Range {
  const { text, comments, reader } = source;
  let start: number;
  do {
    start = text.length - text.slice(comments[commentIndex]!.range[1]).trimStart().length;
  } while (comments[++commentIndex]?.range[0] === start);
  const innermost = source.nodeAt(start);
  if (!innermost) return [start, start];
  const starting = [...ancestorsOf(reader, innermost)].filter(
    (node) => node.range[0] === start && reader.parentOf(node),
  );
  return [start, (starting.at(-1) ?? innermost).range[1]];
}
