import type { Located, Range } from "../analysis/view.ts";
import type { Syntax } from "./node.ts";

const SLASH = 47;
const STAR = 42;
const BACKSLASH = 92;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;

/**
 * Where each name and keyword stands outside comments and literals. One pass over the text costs a small part of the
 * parse, and lets every search go straight to its nodes without a walk of the tree.
 */
export class WordIndex {
  readonly comments: Located[] = [];
  readonly #offsetsByHash = new Map<number, number[]>();
  readonly #syntax: Syntax;

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
    const { text, normalizedText: code } = syntax;
    let offset = 0;
    while (offset < code.length) {
      const start = offset;
      const char = code.charCodeAt(offset++);
      if (isWordPart(char)) {
        while (offset < code.length && isWordPart(code.charCodeAt(offset))) offset++;
        if (char < 48 || char > 57) this.#add(hashOf(text, start, offset), start);
      } else if (char === DOUBLE_QUOTE || char === SINGLE_QUOTE) {
        offset = endOfLiteral(code, start);
      } else if (char === SLASH && (code.charCodeAt(offset) === SLASH || code.charCodeAt(offset) === STAR)) {
        offset = endOfComment(code, start);
        this.comments.push({ range: [start, offset] });
      }
    }
  }

  /** In source order. */
  offsetsOf(word: string, [start, end]: Range = [0, Infinity]): number[] {
    const { text, normalizedText } = this.#syntax;
    const offsets = this.#offsetsByHash.get(hashOf(word, 0, word.length)) ?? [];
    return offsets
      .slice(countBelow(offsets, start), countBelow(offsets, end))
      .filter(
        (offset) => text.startsWith(word, offset) && !isWordPart(normalizedText.charCodeAt(offset + word.length)),
      );
  }

  #add(hash: number, offset: number): void {
    const offsets = this.#offsetsByHash.get(hash);
    if (offsets) offsets.push(offset);
    else this.#offsetsByHash.set(hash, [offset]);
  }
}

function isWordPart(char: number): boolean {
  if (char >= 97) return char <= 122 || char > 127;
  return char >= 65 ? char <= 90 || char === 95 : (char >= 48 && char <= 57) || char === 36;
}

function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let offset = start; offset < end; offset++) hash = (Math.imul(hash, 31) + text.charCodeAt(offset)) | 0;
  return hash & 0x3fffffff;
}

function endOfLiteral(code: string, start: number): number {
  const delimiter = code.startsWith('"""', start) ? '"""' : code[start]!;
  const quote = code.charCodeAt(start);
  for (let offset = start + delimiter.length; offset < code.length; offset++) {
    const char = code.charCodeAt(offset);
    if (char === BACKSLASH) offset++;
    else if (char === quote && code.startsWith(delimiter, offset)) return offset + delimiter.length;
  }
  return code.length;
}

function endOfComment(code: string, start: number): number {
  const isBlock = code.charCodeAt(start + 1) === STAR;
  const end = code.indexOf(isBlock ? "*/" : "\n", start + 2);
  return end < 0 ? code.length : end + (isBlock ? 2 : 0);
}

function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
