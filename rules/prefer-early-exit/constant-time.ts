import type { Located, Reader } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

/** How far before its function the comment on a loop may stand. */
const COMMENT_REACH = 300;
const FUNCTION_REACH = 2000;
const IMPORTS_REACH = 6000;

/** Whether a loop seems to go on to the end on purpose, so that its time tells nothing of a secret. */
export function takesConstantTime<N extends Located>(reader: Reader<N>, loop: N): boolean {
  const { text } = reader;
  const [start, end] = loop.range;
  const functionStart = (reader.functionOf(loop) ?? loop).range[0];
  const leadIn = text.slice(Math.max(0, functionStart - COMMENT_REACH, start - FUNCTION_REACH), end);
  if (says(leadIn, "constant-time")) return true;
  const code = reader.textOf(loop);
  const readsUnits = /\[\w+\]|char(?:Code)?At\(/.test(code);
  return readsUnits && (says(code, "secret") || says(text.slice(0, IMPORTS_REACH), "imports-cryptography"));
}
