/** A name as Java reads it: `gr\u00f6\u00dfe` is `größe`. */
export function plainSpellingOf(name: string): string {
  return name.replace(/\\u+([\da-fA-F]{4})/g, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** New code for a file, with an escape for each letter that the file never holds: it may be compiled as ASCII. */
export function spelledAsIn(fileText: string, code: string): string {
  return code.replace(/[^\0-\x7f]/g, (letter) =>
    fileText.includes(letter) ? letter : `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
