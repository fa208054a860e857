/** The places where one line of code can be broken. */

export interface Mark {
  readonly text: string;
  readonly start: number;
  /** Where the bracket around it opens, or -1. */
  readonly within: number;
  readonly depth: number;
}

const LITERAL = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|${"`"}(?:\\.|[^${"`"}\\])*${"`"}|(?<=(?:[(,=:[!&|?{;>]|return) ?)\/(?![/*])(?:\\.|\[.*?\]|[^/\\])+\/`;
const MARK = String.raw`[()[\]{}]|, | (?:&&|\|\||\?\?|[-=]>|[?:=+]) |\??\.(?=(?:<[^()]*>)?[\w$]+(?:<[^()]*>)?\()`;
const TOKEN = new RegExp(`(${LITERAL})|(${MARK})|["'\`]|/[/*]`, "g");

/** None for a line with a comment, or with a string that goes on in the next. */
export function marksOf(line: string): Mark[] | undefined {
  const marks: Mark[] = [];
  const open: number[] = [];
  for (const { 0: text, 1: literal, 2: mark, index: start } of line.matchAll(TOKEN)) {
    if (literal) continue;
    if (!mark) return undefined;
    const opening = /[)\]}]/.test(text) ? open.pop() : undefined;
    marks.push({ text: text.trim(), start, within: opening ?? open.at(-1) ?? -1, depth: open.length });
    if (/[([{]/.test(text)) open.push(start);
  }
  return marks;
}

/** The line in parts, each from one of these offsets on. */
export function cutAt(line: string, offsets: readonly number[]): string[] {
  return [0, ...offsets].map((start, index) => line.slice(start, offsets[index]).trim());
}

/** The dots of the longest chain among some marks. Each has a call after it, and all but the first have one before. */
export function longestChainIn(line: string, marks: readonly Mark[]): Mark[] {
  const chains: Mark[][] = [];
  for (const dot of marks.filter(({ text }) => text.endsWith("."))) {
    const chain = /[)\]]!?$/.test(line.slice(0, dot.start))
      ? chains.findLast(([first]) => first!.within === dot.within)
      : undefined;
    if (chain) chain.push(dot);
    else chains.push([dot]);
  }
  return chains.reduce((longest, chain) => (chain.length > longest.length ? chain : longest), []);
}
