const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)*`;
const STARTS_NO_EXPRESSION = String.raw`(?:[:?;,)\]}=&|^]|\.(?!\d)|->|!=|instanceof\b)`;

/** Each word, where what follows it could not follow the keyword. */
const NAMES = new RegExp(
  [
    String.raw`\b(?:when|yield)(?=${GAP}${STARTS_NO_EXPRESSION})`,
    // case Instant when when when.isAfter(now)
    String.raw`\bwhen\b(?=${GAP}when\b${GAP}[\w$!(])(?!${GAP}when${GAP}${STARTS_NO_EXPRESSION})`,
    String.raw`\b(?:module|open|record|sealed|transitive|with)(?=${GAP}[.,;(){}[<:])`,
    // As the name of a type.
    String.raw`\b(?:module|open|with)(?=\s+[\w$]+\s*=)`,
  ].join("|"),
  "g",
);

/**
 * Java reserves these words in a few places, and the grammar in more. Where one is a name, the parser gets another
 * name of the same length. In a comment or a literal that does no harm.
 */
export function withoutKeywordNames(code: string): string {
  return code.replace(NAMES, (name) => `${name.slice(0, -1)}$`);
}
