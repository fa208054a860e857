import { chainPlacesBefore, methodCallsAround } from "./chains.ts";
import { covers, type LineDirective } from "./line-directives.ts";
import type { Source } from "./source.ts";

/** The `eslint-disable-line` and `eslint-disable-next-line` comments that turn a rule off. */
export function disablingRule(directives: readonly LineDirective[], ruleId: string): LineDirective[] {
  return directives.filter(({ words }) => {
    const list = /^eslint-disable(?:-next)?-line([^]*)/.exec(words.split(/\s-{2,}\s/)[0]!)?.[1];
    const ids = list?.match(/[^\s,"']+/g);
    return list !== undefined && (!ids || ids.includes(ruleId));
  });
}

/**
 * ESLint applies a comment to the reports that start on its line. So a finding further down a chain starts on that
 * line, and ESLint both drops it and counts the comment as used.
 */
export function startOfReport(source: Source, disabling: readonly LineDirective[], start: number): number {
  const isCovered = (offset: number): boolean => disabling.some((directive) => covers(directive, offset));
  if (disabling.length === 0 || isCovered(start)) return start;
  return chainPlacesBefore(source, methodCallsAround(source, start), start).find(isCovered) ?? start;
}
