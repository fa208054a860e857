/** The breaks that Prettier makes, which most scripts follow whether they use it or not. */

import { ancestorsOf } from "#analysis/syntax";
import {
  cutAt,
  indentUnitOf,
  type Line,
  type LineStyle,
  lineWidthOf,
  longestChainIn,
  type Mark,
  marksOf,
} from "#rewrite";
import type { ScriptFile } from "#script/syntax";

/** What follows the last argument of a call that is broken over lines. */
export function trailingCommaOf(file: ScriptFile): string {
  const isAllowed = file.isTypeScript || file.target >= 2017;
  return isAllowed && (file.formatter.hasTrailingCommas ?? endsCallsWithComma(file)) ? "," : "";
}

/** The parentheses around markup or a condition close on a line of their own too, and never have a comma. */
function endsCallsWithComma(file: ScriptFile): boolean {
  const withComma = file.text.match(/,[\r\n]+\s*\)/g)?.length ?? 0;
  return withComma > 0 && withComma > file.nodesAt(/\)(?<=[^,\s{[(][\r\n]+[ \t]*\))/g, "CallExpression").length;
}

/** What follows the last item of an array or an object that is broken over lines. */
export function lastItemCommaOf({ text }: ScriptFile): string {
  const count = (end: RegExp): number => text.match(end)?.length ?? 0;
  return count(/,[\r\n]+[ \t]*[\]}]/g) > count(/^[ \t]*\w+: .*[^,;{[(\s][\r\n]+[ \t]*\}[,)]|[^,\s[][\r\n]+[ \t]*\]/gm)
    ? ","
    : "";
}

export function lineStyleOf(file: ScriptFile): LineStyle {
  const { text, formatter } = file;
  const unit = indentUnitOf(text);
  const comma = trailingCommaOf(file);
  const commas = { call: comma, item: comma || lastItemCommaOf(file) };
  return {
    width: formatter.lineWidth ?? lineWidthOf(text),
    mayBreakAt(offset) {
      const node = file.nodeAt(offset);
      return !node || ![...ancestorsOf(file, node)].some(({ type }) => /^(?:JSX|Template|SvelteMustache)/.test(type));
    },
    break: (line) => brokenLine(line, commas)?.map((part) => part.replace(/^\t+/, (tabs) => unit.repeat(tabs.length))),
    open: (lines) => opened(lines, unit, comma),
  };
}

interface Commas {
  readonly call: string;
  readonly item: string;
}

/** Puts the callback of `xs.map((x) => ({` on lines of its own, or the receiver of a broken chain below its `=`. */
function opened([first = "", ...rest]: readonly string[], unit: string, comma: string): string[] | undefined {
  const marks = marksOf(first) ?? [];
  const indent = /^\s*/.exec(first)![0];
  const last = rest.findIndex((line) => !line.startsWith(indent + unit));
  const [inside, after] = last < 0 ? [rest, []] : [rest.slice(0, last), rest.slice(last)];
  const below = (offset: number): string[] => [
    first.slice(0, offset),
    indent + unit + first.slice(offset).trim(),
    ...inside.map((line) => unit + line),
  ];
  const assigned = marks.find(({ text, depth }) => text === "=" && depth === 0);
  if (assigned && isBalanced(marks) && inside[0]?.trimStart().startsWith("."))
    return [...below(assigned.start + " =".length), ...after];
  const arrow = marks.findLast(({ text, depth }) => text === "=>" && depth === 1);
  const [, close, end] = /^\s*(\}\)?|\])(\).*)$/.exec(after[0] ?? "") ?? [];
  if (!arrow || !close || !/^ => (?:\(\{|\[)$/.test(first.slice(arrow.start))) return undefined;
  if ((close === "]") !== first.endsWith("[") || close === "}") return undefined;
  return [...below(arrow.within + 1), indent + unit + close + comma, indent + end, ...after.slice(1)];
}

/** Each tab that opens a part stands for one level of indentation. */
function brokenLine(line: Line, commas: Commas): string[] | undefined {
  const { code, marks, room, above } = line;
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
  if (arrow) return hugged(line, arrow, code.replace(/,$/, "").length, commas) ?? indented([arrow]);
  if (endsOf("?").length > 0) return indented(endsOf("?", ":").map((end) => end - 1));
  if (operators && assigned) return indented([assigned]);
  const [, returned, end = ""] = (operators && /^return (.*?)(;?)$/.exec(code)) ?? [];
  if (returned) return isBalanced(marks) ? ["return (", `\t${returned}`, `)${end}`] : undefined;
  const isIndented = /(?:=>?|&&|\|\||\?\?|\b(?:if|while|return) \()$/.test(above);
  if (operators) return isIndented ? cutAt(code, operators) : indented(operators);
  const [minus] = [...code.matchAll(/\) - /g)].filter(({ index }) => outer.some(({ start }) => start === index));
  if (minus && isIndented) return cutAt(code, [minus.index + ") -".length]);

  const chain = longestChainIn(code, outer);
  const functions = marks.filter(({ text, depth }) => text === "=>" && depth === 1);
  if (chain.length > 2 || (chain.length === 2 && functions.length > 1)) {
    // A receiver as short as the indentation keeps its first call.
    const keepsFirst = /^(?:\w{1,2}|this)$|(?:^|\W)(?:[A-Z]\w*|this)$/.test(code.slice(0, chain[0]!.start));
    const offsets = chain
      .slice(Number(keepsFirst))
      .map(({ start }) => start)
      .filter((start) => start > 0);
    if (assigned && offsets[0]! > room) return indented([assigned]);
    return code.startsWith(".") ? cutAt(code, offsets) : indented(offsets);
  }
  return brokenArguments(line, commas);
}

/** An array or an object that is an arrow's whole body opens on the arrow's line. */
function hugged({ code, marks, room }: Line, start: number, end: number, { item }: Commas): string[] | undefined {
  const [, head, tail] = /^ (\[|\(\{).+?(\]|\}\))$/.exec(code.slice(start, end)) ?? [];
  if (!head || !tail || start + head.length >= room) return undefined;
  const [open, close] = [start + head.length, end - tail.length];
  const inside = marks.filter(({ within }) => within === open);
  if (inside.at(-1)?.start !== close || /\w<\w/.test(code.slice(open, close))) return undefined;
  const cuts = inside.filter(({ text }) => text === ",").map((mark) => mark.start + 1);
  const [before = "", ...rest] = cutAt(code, [open + 1, ...cuts, close]);
  const items = rest.slice(0, -1).map((part, index) => `\t${part}${index === cuts.length ? item : ""}`);
  return [before, ...items, rest.at(-1)!];
}

function brokenArguments(line: Line, commas: Commas): string[] | undefined {
  const { code, marks, room } = line;
  const comma = commas.call;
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
  const literal = arrow && hugged(line, arrow.start + " =>".length, close, commas);
  if (literal) return literal;
  if (arrow && isCall && arrow.start + " =>".length <= room)
    return [code.slice(0, arrow.start + " =>".length), `\t${body}${comma}`, code.slice(close)];
  // A comma may also stand between type arguments.
  const cuts = /\w<\w/.test(code.slice(open, close))
    ? []
    : inside.filter(({ text }) => text === ",").map(({ start }) => start + 1);
  const [before = "", ...rest] = cutAt(code, [open + 1, ...cuts, close]);
  const args = rest.slice(0, -1).map((arg, index) => `\t${arg}${index === cuts.length ? comma : ""}`);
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
