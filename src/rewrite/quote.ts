const LONGEST = 60;

/** The user's code as a message shows it: on one line, and cut where it is long. */
export function quote(code: string): string {
  const characters = [...code.replace(/\s*[\r\n]\s*(?=\??\.)/g, "").replace(/\s*[\r\n]\s*/g, " ")];
  return characters.length > LONGEST ? `${characters.slice(0, LONGEST - 1).join("")}…` : characters.join("");
}

/** "a, b and c". `Intl.ListFormat` takes longer to start than all the rules take on most files. */
export function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}
