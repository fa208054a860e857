import { FileCache } from "#files";

/** A statement without its comments and blocks, on one line. The head of a block is one too. */
export interface Statement {
  readonly text: string;
  /** The heads of the blocks around it, the outermost first. */
  readonly blocks: readonly string[];
}

const COMMENT = String.raw`\/\/.*|\/\*[^]*?\*\/|^#!.*`;
const STRING = String.raw`"""[^]*?"""|'''[^]*?'''|'(?:\\.|[^'\\\n])*'|"(?:\\.|\$\{[^{}\n]*\}|\$(?!\{[^{}\n]*\})|[^"\\\n$])*"`;
/** Groovy's `/…/` and `$/…/$`, where a division cannot stand. */
const SLASHY = String.raw`\/(?<=[~=(,:[] *\/)(?:\\.|[^/\\\n])+\/|\$\/[^]*?\/\$`;
const TOKEN = new RegExp(String.raw`(${COMMENT})|${STRING}|${SLASHY}|\w+|(\n(?=\s*(?:\.|\?|:|&&|\|\|)))|[^]`, "g");

/** A line that the next one completes: after an operator, or a condition without braces. */
const UNFINISHED = /(?:[,=?:+&|.]|\belse)$/;
const CONDITION = /^(?:else )?(?:if|for|while) ?\(/;

/** Of a Groovy or a Kotlin script. One whose brackets do not match has none. */
export const scripts = new FileCache((text) => statementsIn(text.replace(/\r\n?/g, "\n")));

function statementsIn(source: string): Statement[] | undefined {
  const statements: Statement[] = [];
  const outer: { text: string; depth: number; blocks: readonly string[] }[] = [];
  let blocks: readonly string[] = [];
  let text = "";
  let depth = 0;
  let conditionEnd = 0;
  const endStatement = (): void => {
    if (text !== "") statements.push({ text: text.trim(), blocks });
    text = "";
    conditionEnd = 0;
  };
  for (const [token, comment, continuation] of source.matchAll(TOKEN)) {
    if (token === "{") {
      const head = text.trim();
      // A closure among arguments leaves its statement open.
      if (depth === 0) endStatement();
      outer.push({ text: text && `${text}{}`, depth, blocks });
      [text, depth, blocks] = ["", 0, [...blocks, head]];
    } else if (token === "}") {
      const around = outer.pop();
      if (!around || depth !== 0) return undefined;
      endStatement();
      ({ text, depth, blocks } = around);
    } else if (depth === 0 && (token === ";" || (token === "\n" && !continuation && isComplete(text, conditionEnd)))) {
      endStatement();
    } else if (comment || /^\s/.test(token)) {
      if (text !== "" && !text.endsWith(" ") && !continuation) text += " ";
    } else {
      text = (token === "." ? text.trimEnd() : text) + token;
      if (token === "(" || token === "[") depth++;
      if (token === ")" || token === "]") depth--;
      if (token === ")" && depth === 0 && CONDITION.test(text)) conditionEnd ||= text.length;
    }
  }
  endStatement();
  return outer.length === 0 && depth === 0 ? statements : undefined;
}

function isComplete(text: string, conditionEnd: number): boolean {
  const written = text.trimEnd();
  return written.length !== conditionEnd && !UNFINISHED.test(written.slice(-5));
}

/** The contents of the quoted strings in a text. */
export function stringsIn(text: string): string[] {
  return [...text.matchAll(/(["'])(.*?)\1/g)].map((match) => match[2]!);
}

/** The items of `a, b`, `(a, b)` or `[a, b]`. */
export function itemsIn(list: string): string[] {
  const items = [""];
  let depth = 0;
  for (const [token] of (/^[([](.*)[)\]]$/.exec(list.trim())?.[1] ?? list).matchAll(TOKEN)) {
    if (token === "(" || token === "[") depth++;
    if (token === ")" || token === "]") depth--;
    if (token === "," && depth === 0) items.push("");
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim());
}
