import type { Located, Range } from "#analysis/syntax";
import { applyEdits, type CommentedText, type Edit } from "#rewrite";

/** A comment that a tool applies to one line: its own, or the next. */
export interface LineDirective {
  readonly comment: Located;
  /** Without the comment's markers. */
  readonly words: string;
  readonly line: Range;
}

const FOR_NEXT_LINE = /^(?:eslint-disable-next-line|noinspection|@ts-expect-error|@ts-ignore)(?![\w-])/;
const FOR_OWN_LINE = /^eslint-disable-line(?![\w-])|\bNOSONAR\b/;

export function lineDirectivesOf({ text, comments }: CommentedText): LineDirective[] {
  return comments.flatMap((comment) => {
    const [start, end] = comment.range;
    const words = text.slice(start, end).replace(/^\/[/*]+\s*|\*\/$/g, "");
    if (!FOR_NEXT_LINE.test(words)) {
      return FOR_OWN_LINE.test(words) ? { comment, words, line: lineAround(text, start) } : [];
    }
    const lineEnd = lineAround(text, end)[1];
    return { comment, words, line: lineAround(text, lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1)) };
  });
}

export function covers({ line }: LineDirective, offset: number): boolean {
  return line[0] <= offset && offset <= line[1];
}

/** Whether the edits part a directive from its code. They may change its line from within, or move both together. */
export function displaces(text: string, edits: readonly Edit[], { comment, line }: LineDirective): boolean {
  const [start, end] = [Math.min(comment.range[0], line[0]), Math.max(comment.range[1], line[1])];
  const addsLinesAbove = ({ range, text: written }: Edit): boolean =>
    range[0] === start && range[1] === start && /[\r\n][ \t]*$/.test(written);
  const touching = edits.filter((edit) => edit.range[0] <= end && start <= edit.range[1] && !addsLinesAbove(edit));
  const keepsLines = ({ range, text: written }: Edit): boolean => !/[\r\n]/.test(text.slice(...range) + written);
  if (touching.every(keepsLines)) return false;
  const reach = touching.flatMap(({ range }) => range);
  const rewritten = applyEdits(text, [Math.min(start, ...reach), Math.max(end, ...reach)], touching);
  return !unindented(rewritten).includes(unindented(text.slice(start, end)));
}

function unindented(code: string): string {
  return code.replace(/^[ \t]+/gm, "").trim();
}

function lineAround(text: string, offset: number): Range {
  const isInLine = (index: number): boolean => !/^[\r\n]?$/.test(text.charAt(index));
  let [start, end] = [offset, offset];
  while (isInLine(start - 1)) start--;
  while (isInLine(end)) end++;
  return [start, end];
}
