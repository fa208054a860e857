import type { ESLint, Linter } from "eslint";
import { wrapAnsi } from "fast-wrap-ansi";
import { rewritesOf } from "../change/rewrites.ts";
import { nameFrom } from "../files/roots.ts";
import { type Listing, listingOf, showCode, showFix } from "./listing.ts";
import { printable } from "./printable.ts";
import type { Style } from "./terminal.ts";

const MOST_LINES_OF_A_REWRITE = 30;
const INDENT = "  ";

export function describeFindings(results: readonly ESLint.LintResult[], cwd: string, style: Style): string {
  return results
    .flatMap((result) => {
      const listing = listingOf(result);
      return result.messages.map((message) => `${describeFinding(listing, message, cwd, style)}\n`);
    })
    .join("");
}

/** A finding's place and message, its code, and each of its rewrites as a diff. */
export function describeFinding(
  listing: Listing,
  message: Linter.LintMessage,
  cwd: string,
  style: Style,
  mostLines = MOST_LINES_OF_A_REWRITE,
): string {
  const { colors, width } = style;
  const prose = (text: string): string =>
    (Number.isFinite(width) ? wrapAnsi(text, width - INDENT.length) : text).replace(/^/gm, INDENT);
  const { line, column, severity, ruleId } = message;
  const place = printable(nameFrom(cwd, listing.path)) + (line ? `:${line}:${column}` : "");
  const level = severity === 2 ? colors.red("error") : colors.yellow("warning");
  const rewrites = rewritesOf(message).flatMap(({ fix, label }, index, all) => {
    const kind = all.length > 1 ? `Suggestion ${index + 1}:` : "Suggestion:";
    const title = label === undefined ? colors.green("Fix:") : `${colors.cyan(kind)} ${printable(label)}`;
    return [prose(title), ...showFix(listing, fix, style, mostLines)];
  });
  return [
    [colors.bold(place), level, ...(ruleId ? [colors.dim(printable(ruleId))] : [])].join("  "),
    prose(printable(message.message)),
    ...(line ? showCode(listing, message, style) : []),
    ...rewrites,
    "",
  ].join("\n");
}
