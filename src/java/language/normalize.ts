import { withoutKeywordNames } from "./contextual-keywords.ts";
import { isNotUtf8, withoutStrayBackslashes } from "./double-bytes.ts";

/** An escaped backslash with what it escapes, a pair of backslashes, or a Unicode escape. */
const ESCAPES = /\\u+005[cC](?:\\u+[\da-fA-F]{4}|\\.|["'])|\\\\|\\u+([\da-fA-F]{4})/g;

/**
 * Does what Java does before it reads tokens, which the grammar leaves out. Every character keeps its offset, so
 * ranges in the result are ranges in the source.
 */
export function normalize(text: string): string {
  const decoded = isNotUtf8(text) ? withoutStrayBackslashes(text) : text;
  // eslint-disable-next-line no-control-regex -- Java allows a Ctrl-Z at the end of a file.
  const plain = decoded.replace(/[\r\0\x1a\ud800-\udfff\ufffd]/g, plainCharacterFor);
  return withoutKeywordNames(plain.includes("\\u") ? plain.replace(ESCAPES, standInForEscape) : plain);
}

/** `$` is at home in a name, a literal and a comment. U+FFFD is a letter of a file that is not UTF-8. */
function plainCharacterFor(char: string): string {
  if (char === "\r") return "\n";
  return char < " " ? " " : "$";
}

function standInForEscape(escape: string, hex: string | undefined): string {
  if (escape === "\\\\") return escape;
  const char = hex === undefined ? "$" : String.fromCharCode(parseInt(hex, 16));
  if (char === "\n" || char === "\r") return "\n".padEnd(escape.length);
  return /[\t -#%-/:-@[\]^{-~]/.test(char) ? char.padEnd(escape.length) : "$".repeat(escape.length);
}
