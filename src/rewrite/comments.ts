import { firstFrom, type Located, lyingIn } from "#analysis/syntax";
import { type Edit, insertAt } from "./edit.ts";
import { linesAt } from "./layout.ts";
import type { Rewrite } from "./rewrite.ts";
import { type Caveat, reportOnly, suggestOnly } from "./verdict.ts";

export interface CommentedText {
  readonly text: string;
  readonly comments: readonly Located[];
  /** Where the statement around an offset starts: a line comment may stand there. */
  statementStartAt(offset: number): number;
}

const DIRECTIVE = /eslint|@ts-|prettier-ignore|biome-ignore|(?:istanbul|[cv]8) ignore|NOSONAR|NOPMD|noinspection/;

/** Whether a tool reads the comment, and applies it to the line where it stands. */
export function isDirective(comment: string): boolean {
  return DIRECTIVE.test(comment);
}

/** The rewrite, with the comments that its edits would drop moved above the statement. */
export function keepingComments(file: CommentedText, rewrite: Rewrite): Rewrite {
  const { lost, firstEdit } = lostComments(file, rewrite.edits);
  if (!firstEdit) return rewrite;
  if (lost.some(isDirective)) {
    return { ...rewrite, caveats: [...rewrite.caveats, reportOnly("A directive comment would lose its line.")] };
  }
  const statementStart = file.statementStartAt(firstEdit.range[0]);
  const covering = rewrite.edits.find(({ range }) => range[0] < statementStart && statementStart < range[1]);
  const start = covering ? file.statementStartAt(covering.range[0]) : statementStart;
  return {
    ...rewrite,
    edits: [insertAt(start, linesAt(file.text, start, [...lost, ""])), ...rewrite.edits],
    caveats: [...rewrite.caveats, suggestOnly("A comment moves above the statement.")],
  };
}

export function dropsComment(file: Pick<CommentedText, "text" | "comments">, edits: readonly Edit[]): boolean {
  return lostComments(file, edits).lost.length > 0;
}

function lostComments(
  file: Pick<CommentedText, "text" | "comments">,
  edits: readonly Edit[],
): { lost: string[]; firstEdit: Edit | undefined } {
  let written = edits.map(({ text }) => text).join("\n");
  const lost: string[] = [];
  let firstEdit: Edit | undefined;
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0])) {
    for (const { range } of lyingIn(file.comments, edit)) {
      const comment = file.text.slice(...range).trimEnd();
      // A bare `//` only holds a line break against the formatter.
      if (comment === "//") continue;
      if (written.includes(comment)) {
        written = written.replace(comment, "");
      } else {
        lost.push(comment);
        firstEdit ??= edit;
      }
    }
  }
  return { lost, firstEdit };
}

/** What a comment may speak of, and the code that it then means. */
const TOPICS = [
  [/\bsort/i, /\bsort|[a-z]Sorted\b/],
  [/\bloop/i, /\b(?:for|while|forEach) ?\(/],
  [/\bcount/i, /\bcount\(/],
] as const;

/** A comment just above the edits, or at the end of their line, may describe what they take away. */
export function unlessCommentsHold(file: CommentedText, edits: readonly Edit[]): Caveat | false {
  const { text, comments } = file;
  const removals = edits.filter(({ range }) => range[0] < range[1]);
  const [removed, added] = [
    removals.map(({ range }) => text.slice(...range)).join(),
    edits.map((edit) => edit.text).join(),
  ];
  const lostTopics = TOPICS.filter(([, code]) => code.test(removed) && !code.test(added));
  if (lostTopics.length === 0) return false;
  const beside = removals.flatMap(({ range: [from, to] }) => {
    let start = file.statementStartAt(from + text.slice(from, to).search(/\S|$/));
    const near: Located[] = lyingIn(comments, {
      range: [start, to + text.slice(to, to + 200).search(/[\r\n]|$/)],
    }).slice();
    for (
      let index = firstFrom(comments, start) - 1;
      comments[index] && !text.slice(comments[index]!.range[1], start).trim();
      index--
    ) {
      near.push(comments[index]!);
      [start] = comments[index]!.range;
    }
    return near.map(({ range }) => text.slice(...range));
  });
  const isStale = beside.some((comment) => !isDirective(comment) && lostTopics.some(([topic]) => topic.test(comment)));
  return isStale && suggestOnly("The comment beside it then needs rewording.");
}
