import type { Located } from "#analysis/syntax";
import { startsLine } from "#rewrite";
import type { ScriptFile } from "#script/syntax";

/** The conventions that new code takes from the file. */
export interface Style {
  readonly quote: '"' | "'";
  readonly semicolon: ";" | "";
  /** `(x) => …` rather than `x => …`. */
  readonly parenthesizesParameter: boolean;
}

const SAMPLED_TOKENS = 3000;
const CLEAR_LEAD = 8;

const styles = new WeakMap<ScriptFile, Style>();

export function styleOf(file: ScriptFile): Style {
  const style = styles.get(file) ?? measure(file);
  styles.set(file, style);
  return style;
}

/** A string literal in the file's quotes. */
export function stringLiteral(file: ScriptFile, value: string): string {
  const { quote } = styleOf(file);
  const escaped = JSON.stringify(value).slice(1, -1);
  return quote === '"' ? `"${escaped}"` : `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function measure(file: ScriptFile): Style {
  const { sourceCode, formatter } = file;
  const tokens = sourceCode.ast.tokens.slice(0, SAMPLED_TOKENS);
  const votes = { singleQuotes: 0, bareParameters: 0, semicolons: 0 };
  for (const [i, { type, value, loc, range }] of tokens.entries()) {
    if (type === "String") votes.singleQuotes += value.startsWith("'") ? 1 : -1;
    if (value === "=>" && tokens[i - 1]?.type === "Identifier" && tokens[i - 2]?.value !== ":") votes.bareParameters++;
    if (value === "=>" && tokens[i - 1]?.value === ")" && tokens[i - 3]?.value === "(") votes.bareParameters--;
    if (
      type === "Keyword" &&
      Math.abs(votes.semicolons) < CLEAR_LEAD &&
      /^(?:const|let|var|return|throw|import)$/.test(value) &&
      tokens[i - 1]?.loc.end.line !== loc.start.line
    ) {
      const statement = file.nodeAt(range[0]);
      if (statement) votes.semicolons += endsWithSemicolon(sourceCode.text, statement) ? 1 : -1;
    }
  }
  return {
    quote: votes.singleQuotes > 0 ? "'" : '"',
    semicolon: votes.semicolons > 0 || (votes.semicolons === 0 && /;\s*(?:$|\})/m.test(sourceCode.text)) ? ";" : "",
    parenthesizesParameter: formatter.parenthesizesParameter ?? votes.bareParameters <= 0,
  };
}

/** A `;` that opens the next line is the mark of a file that writes none. */
function endsWithSemicolon(text: string, { range: [, end] }: Located): boolean {
  return text[end - 1] === ";" && !startsLine(text, end - 1);
}
