/** The user's code that new code repeats, and whether its names mean the same where it now stands. */

import { contains, type Located, subtreeOf, type Variable } from "#analysis/syntax";
import type { Code, Quote } from "./code.ts";
import type { Language } from "./language.ts";
import { type Caveat, type Caveats, reportOnly } from "./verdict.ts";

/** Every node whose text the code has, an outer one before its parts. */
export function nodesQuotedBy<N extends Located>(language: Language<N>, { quotes = [] }: Code): N[] {
  return [...new Set(quotes.flatMap((quote) => nodesOf(language, quote)))];
}

function nodesOf<N extends Located>({ reader }: Language<N>, { node, omitted }: Quote): N[] {
  const isKept = (part: N): boolean => !omitted.some((hole) => contains(hole, part));
  return [...subtreeOf(reader, node as N, isKept)].filter(isKept);
}

/** Why the code cannot stand at a place: a name in it would mean another variable, or be declared twice. */
export function caveatsOfNames<N extends Located>(language: Language<N>, { quotes = [] }: Code, at: N): Caveats {
  const isDeclaredInside = (variable: Variable<N> | undefined): boolean =>
    !!variable && quotes.some(({ node }) => contains(node, variable.declarator));

  function caveatOf(node: N, bound: readonly string[]): Caveat | false {
    const name = language.nameOf(node);
    if (name === undefined || bound.includes(name)) return false;
    const own = language.reader.expressionOf(node);
    const meant = own.kind === "variable" ? own.variable : undefined;
    const there = language.variableNamed(name, at);
    const holds = isDeclaredInside(meant)
      ? language.mayShadow || !there || there === meant || there.kind === "shared"
      : there === meant;
    return !holds && reportOnly(`The name \`${name}\` would mean something else there.`);
  }

  /** Between a new parameter and its use, the user's code or another new callback may declare the name again. */
  function caveatOfParameter({ node, bound, parameter }: Quote): Caveat | false {
    if (parameter === undefined) return false;
    const declarator = language.variableNamed(parameter, node as N)?.declarator;
    const isHidden =
      bound.indexOf(parameter) !== bound.lastIndexOf(parameter) ||
      (!!declarator && quotes.some((quote) => nodesOf(language, quote).includes(declarator)));
    return isHidden && reportOnly(`The name \`${parameter}\` would mean something else there.`);
  }

  return quotes.flatMap((quote) => [
    caveatOfParameter(quote),
    ...nodesOf(language, quote).map((node) => caveatOf(node, quote.bound)),
  ]);
}
