/** What can drive a terminal, end a line, or reorder the text around it. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const TAB = "    ";

/** Text from users' files, with each control character spelled out. */
export function printable(text: string): string {
  return text.replace(UNSAFE, escaped);
}

export function printableCode(line: string): string {
  return printable(line.replaceAll("\t", TAB));
}

/** `JSON.stringify` escapes only the first 32 control characters. */
export function printableJson(value: unknown): string {
  return `${printable(JSON.stringify(value))}\n`;
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
