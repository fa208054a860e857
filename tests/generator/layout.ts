import { closerOf } from "./grammar.ts";

/** Puts each statement of one-line code on a line of its own. Braces with no `;` between them are no block. */
export function layOut(code: string): string {
  const lines: string[] = [];
  const open: string[] = [];
  let line = "";
  const endLine = () => {
    if (line.trim()) lines.push("  ".repeat(open.filter((kind) => kind === "block").length) + line.trim());
    line = "";
  };
  for (const { 0: token, index } of code.matchAll(/[^(){};⏎]+|./g)) {
    if (token === "}" && open.at(-1) === "block") endLine();
    if (token !== "⏎") line += token.replace(/ +/g, " ");
    if (token === "{" && code.slice(index, closerOf(code, index, "{", "}")).includes(";")) {
      endLine();
      open.push("block");
    } else if (token === "{" || token === "(") open.push(token);
    else if (token === "}" || token === ")") {
      const goesOn = /^\s*([),;.(]|else|catch|finally)/.test(code.slice(index + 1, index + 12));
      if (open.pop() === "block" && !goesOn) endLine();
    } else if (token === "⏎" || (token === ";" && open.at(-1) !== "(")) endLine();
  }
  endLine();
  return `${lines.join("\n")}\n`;
}
