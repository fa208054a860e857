import type { Located, Range } from "#analysis/syntax";
import { plainSpellingOf } from "./escapes.ts";

const CHARACTERS_PER_BUCKET = 32;
const NONE: readonly number[] = [];

const SPACE = 32;
const SLASH = 47;
const STAR = 42;
const BACKSLASH = 92;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
const OPENING_BRACE = 123;
const CLOSING_BRACE = 125;

export interface SourceText {
  readonly text: string;
  /** The text as Java reads it: as long as `text`, with plain line ends and no Unicode escapes. */
  readonly normalizedText: string;
}

/**
 * Where each name and keyword stands outside comments and literals. One pass over the text costs a small part of the
 * parse, and lets every search go straight to its nodes without a walk of the tree.
 */
export class WordIndex {
  readonly comments: Located[] = [];
  readonly braces: number[] = [];
  readonly #syntax: SourceText;
  /** For each bucket of hashes, the number of its last word. Words are numbered from 1. */
  readonly #lastInBucket: Int32Array;
  /** Two entries for each word: its offset, and the number of the word before it in its bucket. */
  #words: Int32Array;
  readonly #offsetsByWord = new Map<string, readonly number[]>();
  /** The plain spellings of the words that hold a Unicode escape, by offset. */
  readonly #escaped = new Map<number, string>();

  constructor(syntax: SourceText) {
    this.#syntax = syntax;
    const { text, normalizedText: code } = syntax;
    this.#lastInBucket = new Int32Array(2 ** Math.ceil(Math.log2(code.length / CHARACTERS_PER_BUCKET + 64)));
    this.#words = new Int32Array(this.#lastInBucket.length * 4);
    // V8 would move an `includes()` into the loop, and search the text once for each word.
    const hasEscapes = /\\u/.test(text);
    for (let offset = 0, count = 0; offset < code.length;) {
      const start = offset;
      const char = code.charCodeAt(offset++);
      if (char === SPACE) continue;
      if (isWordPart(char)) {
        while (offset < code.length && isWordPart(code.charCodeAt(offset))) offset++;
        if (char >= 48 && char <= 57) continue;
        const plain = hasEscapes ? this.#readEscapes(start, offset) : undefined;
        this.#add(++count, plain ? this.#bucketOf(plain, 0, plain.length) : this.#bucketOf(text, start, offset), start);
      } else if (char === OPENING_BRACE || char === CLOSING_BRACE) {
        this.braces.push(start);
      } else if (char === DOUBLE_QUOTE || char === SINGLE_QUOTE) {
        offset = endOfLiteral(code, start);
      } else if (char === SLASH && (code.charCodeAt(offset) === SLASH || code.charCodeAt(offset) === STAR)) {
        offset = endOfComment(code, start);
        this.comments.push({ range: [start, offset] });
      }
    }
  }

  /** In source order. */
  offsetsOf(word: string, range?: Range): readonly number[] {
    const last = this.#lastInBucket[this.#bucketOf(word, 0, word.length)]!;
    if (last === 0) return NONE;
    const offsets = this.#offsetsByWord.get(word) ?? this.#collect(word, last);
    return range ? offsets.slice(countBelow(offsets, range[0]), countBelow(offsets, range[1])) : offsets;
  }

  /** Where the word that starts at an offset ends. */
  endOf(start: number): number {
    let end = start;
    while (isWordPart(this.#syntax.normalizedText.charCodeAt(end))) end++;
    return end;
  }

  #readEscapes(start: number, end: number): string | undefined {
    const written = this.#syntax.text.slice(start, end);
    if (written.includes("\\u")) this.#escaped.set(start, plainSpellingOf(written));
    return this.#escaped.get(start);
  }

  #collect(word: string, last: number): readonly number[] {
    const { text, normalizedText } = this.#syntax;
    const offsets: number[] = [];
    for (let number = last; number > 0; number = this.#words[2 * number + 1]!) {
      const offset = this.#words[2 * number]!;
      const isWritten = text.startsWith(word, offset) && !isWordPart(normalizedText.charCodeAt(offset + word.length));
      if (isWritten || this.#escaped.get(offset) === word) offsets.push(offset);
    }
    this.#offsetsByWord.set(word, offsets.reverse());
    return offsets;
  }

  #add(number: number, bucket: number, offset: number): void {
    if (2 * number >= this.#words.length) {
      const grown = new Int32Array(2 * this.#words.length);
      grown.set(this.#words);
      this.#words = grown;
    }
    this.#words[2 * number] = offset;
    this.#words[2 * number + 1] = this.#lastInBucket[bucket]!;
    this.#lastInBucket[bucket] = number;
  }

  #bucketOf(text: string, start: number, end: number): number {
    let hash = 0;
    for (let offset = start; offset < end; offset++) hash = (Math.imul(hash, 31) + text.charCodeAt(offset)) | 0;
    return hash & (this.#lastInBucket.length - 1);
  }
}

function isWordPart(char: number): boolean {
  if (char >= 97) return char <= 122 || char > 127;
  return char >= 65 ? char <= 90 || char === 95 : (char >= 48 && char <= 57) || char === 36;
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
