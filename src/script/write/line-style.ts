/** The breaks that Prettier makes, which most scripts follow whether they use it or not. */

import { ancestorsOf } from "#analysis/syntax";
import { cutAt, indentUnitOf, type LineStyle, lineWidthOf, longestChainIn, type Mark } from "#rewrite";
import type { ScriptFile } from "#script/syntax";

export function lineStyleOf(file: ScriptFile): LineStyle {
  const { text, formatter, sourceCode } = file;
  const unit = indentUnitOf(text);
  const endsCalls = (comma: string): number =>
    text.match(new RegExp(`[^,\\s{[(]${comma}[\\r\\n]+\\s*\\)`, "g"))?.length ?? 0;
  const comma = (formatter.hasTrailingCommas ?? endsCalls(",") > endsCalls("")) && file.target >= 2017 ? "," : "";
  return {
    width: formatter.lineWidth ?? lineWidthOf(text),
    mayBreakAt(offset) {
      const node = sourceCode.getNodeByRangeIndex(offset);
      return !node || ![...ancestorsOf(file, node)].some(({ type }) => /^(?:JSX|Template|SvelteMustache)/.test(type));
    },
    break: (code, marks) =>
      brokenLine(code, marks, comma)?.map((part) => part.replace(/^\t+/, (tabs) => unit.repeat(tabs.length))),
  };
}

/** Each tab that opens a part stands for one level of indentation. */
function brokenLine(code: string, marks: readonly Mark[], comma: string): string[] | undefined {
  const outer = marks.filter(({ depth }) => depth === 0);
  const endsOf = (...texts: string[]): number[] =>
    outer.filter(({ text }) => texts.includes(text)).map(({ start, text }) => start + text.length + 1);
  const indented = (offsets: readonly number[]): string[] =>
    cutAt(code, offsets).map((part, index) => (index > 0 ? `\t${part}` : part));

  const head = /^(?:\} else )?(?:if|while) \(/.exec(code)?.[0];
  const closing = head && outer.find(({ text }) => text === ")");
  if (closing) {
    const rest = code.slice(closing.start + 1);
    if (!/^(?: \{)?$/.test(rest)) return /[;{}]./.test(rest) ? undefined : indented([closing.start + 1]);
    return [head, `\t${code.slice(head.length, closing.start)}`, code.slice(closing.start)];
  }
  const [[assigned], [arrow]] = [endsOf("="), endsOf("=>")];
  const [operators] = [endsOf("??"), endsOf("||"), endsOf("&&")].filter((ends) => ends.length > 0);
  if (arrow) return indented([arrow]);
  if (endsOf("?").length > 0) return indented(endsOf("?", ":").map((end) => end - 1));
  if (operators && assigned) return indented([assigned]);
  const [, returned, end = ""] = (operators && /^return (.*?)(;?)$/.exec(code)) ?? [];
  if (returned) return isBalanced(marks) ? ["return (", `\t${returned}`, `)${end}`] : undefined;
  if (operators) return cutAt(code, operators);

  const chain = longestChainIn(code, outer);
  const functions = marks.filter(({ text, depth }) => text === "=>" && depth === 1);
  if (chain.length > 2 || (chain.length === 2 && functions.length > 1)) {
    // A receiver as short as the indentation keeps its first call.
    const keepsFirst = /^(?:\w{1,2}|this)$|(?:^|\W)(?:[A-Z]\w*|this)$/.test(code.slice(0, chain[0]!.start));
    const offsets = chain
      .slice(Number(keepsFirst))
      .map(({ start }) => start)
      .filter((start) => start > 0);
    return code.startsWith(".") ? cutAt(code, offsets) : indented(offsets);
  }
  return brokenArguments(code, marks, comma);
}

function brokenArguments(code: string, marks: readonly Mark[], comma: string): string[] | undefined {
  const pairs = marks.filter(
    ({ text, depth, within }) => text === ")" && depth === 0 && within > 0 && /[\w>]/.test(code.charAt(within - 1)),
  );
  const [longest] = pairs.toSorted((a, b) => b.start - b.within - (a.start - a.within));
  if (
    !longest ||
    longest.start - longest.within < 3 ||
    /^(?:for|switch|return)\s*$/.test(code.slice(0, longest.within))
  )
    return undefined;
  const { within: open, start: close } = longest;
  const inside = marks.filter(({ within, depth }) => within === open && depth === 1);
  const arrow = inside.find(({ text }) => text === "=>");
  const body = arrow ? code.slice(arrow.start + " => ".length, close) : "";
  const isCall =
    /^[\w$[].*\)$/.test(body) && !/ (?:[=!<>]=*|&&|\|\||\?\??|[-+*%]|in|instanceof|as) /.test(withoutArguments(body));
  if (arrow && isCall) return [code.slice(0, arrow.start + " =>".length), `\t${body}${comma}`, code.slice(close)];
  // A comma may also stand between type arguments.
  const commas = /\w<\w/.test(code.slice(open, close))
    ? []
    : inside.filter(({ text }) => text === ",").map(({ start }) => start + 1);
  const [before = "", ...rest] = cutAt(code, [open + 1, ...commas, close]);
  const args = rest.slice(0, -1).map((arg, index) => `\t${arg}${index === commas.length ? comma : ""}`);
  return [before, ...args, rest.at(-1)!];
}

function withoutArguments(code: string): string {
  const shorter = code.replace(/\([^()]*\)/g, "");
  return shorter === code ? code : withoutArguments(shorter);
}

function isBalanced(marks: readonly Mark[]): boolean {
  return (
    marks.filter(({ text }) => /[([{]/.test(text)).length === marks.filter(({ text }) => /[)\]}]/.test(text)).length
  );
}
