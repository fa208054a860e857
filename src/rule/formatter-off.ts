import type { Located } from "#analysis/syntax";
import type { CommentedText } from "#rewrite";

/** From each `@formatter:off` to the next `@formatter:on`, or to the end of the file. */
export function unformattedPartsOf({ text, comments }: CommentedText): Located[] {
  const parts: Located[] = [];
  let start: number | undefined;
  for (const { range } of comments) {
    for (const [, state] of text.slice(...range).matchAll(/@formatter:(off|on)\b/g)) {
      if (state === "off") {
        start ??= range[0];
      } else if (start !== undefined) {
        parts.push({ range: [start, range[1]] });
        start = undefined;
      }
    }
  }
  return start === undefined ? parts : [...parts, { range: [start, Infinity] }];
}
