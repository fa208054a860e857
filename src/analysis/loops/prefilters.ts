/** Tests of a loop's text that are far cheaper than taking it apart, and that most loops fail. */

export type Prefilter = (loopText: string) => boolean;

/** The head, a few guards and locals, and what is done with a match. */
const MOST_SEMICOLONS = 16;

const LEAVES_OR_SETS_FLAG = /\b(?:return|break|true|false)\b|[|&][=|&]|=\s*\w+\s*[|&]/;

export const maySearch: Prefilter = (text) => isShort(text) && LEAVES_OR_SETS_FLAG.test(text);

export const mayCollect: Prefilter = (text) => isShort(text) && /\b(?:push|add|addAll)\b/.test(text);

export const mayTestEquality: Prefilter = (text) => /[=!]=|\bequals/.test(text);

function isShort(text: string): boolean {
  let end = 0;
  for (let count = 0; count <= MOST_SEMICOLONS; count++) {
    end = text.indexOf(";", end) + 1;
    if (end === 0) return true;
  }
  return false;
}
