const LONGEST = 60;

/** The user's code as a message shows it: on one line, and cut where it is long. */
export function quote(code: string): string {
  const characters = [...code.replace(/\s*[\r\n]\s*(?=\??\.)/g, "").replace(/\s*[\r\n]\s*/g, " ")];
  return characters.length > LONGEST ? `${characters.slice(0, LONGEST - 1).join("")}…` : characters.join("");
}
