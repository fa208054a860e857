/**
 * In Shift-JIS, GBK and Big5 the second byte of a letter may be ASCII punctuation. Read as UTF-8, the first byte is
 * lost, so only the code around it tells whether the punctuation is meant. Every character keeps its offset here.
 */

const DOUBTFUL_BACKSLASH = /(?<=[^\0-\x7f])\\/g;
const CLOSED_TOKENS = /"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|\/\*.*?(?:\*\/|$)/g;
const MOST_READINGS = 256;

export function isNotUtf8(text: string): boolean {
  return text.includes("\ufffd");
}

/** `"表"` arrives as `"�\"`, which never ends, while Latin-1's `"é\""` means its backslash. */
export function withoutStrayBackslashes(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => {
    const plain = line.replace(/(?<=[^\0-\x7f])\\(?!["'\\])/g, "$");
    const count = Math.min(2 ** (plain.match(DOUBTFUL_BACKSLASH)?.length ?? 0), MOST_READINGS);
    for (let choice = 0; choice < count; choice++) {
      let place = 0;
      const reading = plain.replace(DOUBTFUL_BACKSLASH, () => ((choice >> place++) & 1 ? "$" : "\\"));
      if (!/["'\\]/.test(reading.replace(CLOSED_TOKENS, ""))) return reading;
    }
    return plain.replace(DOUBTFUL_BACKSLASH, "$");
  });
}

/** `データ` holds a `[`. An odd number of bytes above ASCII leaves a letter open, and the next byte ends it. */
export function withWholeNames(text: string): string {
  return text.replace(/([^\0-\x7f]+)([@[\]^`{|}~]?)/g, (_run, letters: string, next: string) => {
    const isOpen = Buffer.byteLength(letters.replaceAll("\ufffd", "$")) % 2 === 1;
    return "\ufffd".repeat(letters.length) + (next && (isOpen || "@`~".includes(next)) ? "$" : next);
  });
}
