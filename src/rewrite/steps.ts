/** The steps that a rewrite is made of. Each gives code that carries what the step could not prove. */

import { contains, type Effect, type Located, placeOf, precedes, span, type Variable } from "#analysis/syntax";
import { type Code, doubting, madeOf } from "./code.ts";
import { type Edit, replace } from "./edit.ts";
import type { Language } from "./language.ts";
import { reindent } from "./layout.ts";
import { Printer } from "./printer.ts";
import { caveatsOfNames, nodesQuotedBy } from "./quotes.ts";
import { suggestOnly, unlessPure } from "./verdict.ts";

export class Steps<N extends Located> {
  /** Quotes the user's code. It also has the step that inlines a local. */
  readonly printer: Printer<N>;
  readonly #language: Language<N>;

  constructor(language: Language<N>) {
    this.#language = language;
    this.printer = new Printer(language);
  }

  /** Moves code into a callback, which runs at once, in the place of `at`. */
  callback(parameters: readonly string[], body: Code, at: N): Code {
    const code = this.#language.callback(parameters, body);
    const names = parameters.flatMap((parameter) => parameter.match(/[\p{ID_Continue}$]+/gu) ?? []);
    const quotes = body.quotes?.map((quote) => ({ ...quote, bound: [...quote.bound, ...names] })) ?? [];
    return doubting({ ...code, quotes }, ...this.#language.caveatsInCallback(nodesQuotedBy(this.#language, body), at));
  }

  /** Gives a variable its value where it is declared, in the place of `at`. None where it could be read before. */
  declaration(variable: Variable<N>, value: Code, at: N): Code | undefined {
    const { reader } = this.#language;
    const { statement, reads, declarator } = variable;
    const declared = statement && reader.statementOf(statement);
    if (declared?.kind !== "declare" || declared.variables.length > 1) return undefined;
    const quoted = new Set(nodesQuotedBy(this.#language, value));
    const owner = reader.functionOf(declarator);
    const mayRunFirst = (read: N): boolean =>
      reader.functionOf(read) === owner ? precedes(read, at) : this.#mayBeCalledBefore(read, owner, at);
    const isReadTooSoon = (read: N): boolean => quoted.has(read) || (!contains(at, read) && mayRunFirst(read));
    return reads.some(isReadTooSoon) ? undefined : this.#language.declaration(variable, value, at);
  }

  /** The `return variable;` straight after `at`, if that is its only use outside `at`: the value can be returned instead. */
  returnAfter(variable: Variable<N>, at: N, returned = variable.name, value?: Code): N | undefined {
    const { reader } = this.#language;
    const place = placeOf(reader, at);
    const next = place?.statement === at ? place.siblings[place.index + 1] : undefined;
    const view = next && reader.statementOf(next);
    if (!next || view?.kind !== "return" || !view.value || reader.textOf(view.value) !== returned) return undefined;
    const isUsedHereOnly = [...variable.reads, ...variable.writes].every((use) => contains(span(at, next), use));
    const hasComment = reader.text.slice(at.range[1], next.range[0]).trim() !== "";
    return isUsedHereOnly && !hasComment && this.#language.returnsAsDeclared(variable, value) ? next : undefined;
  }

  /** A function that is declared by a statement is hoisted, and any other exists once the code has passed it. */
  #mayBeCalledBefore(read: N, owner: N | undefined, at: N): boolean {
    const { reader } = this.#language;
    let outermost = reader.functionOf(read)!;
    for (let outer = reader.functionOf(outermost); outer && outer !== owner; outer = reader.functionOf(outer))
      outermost = outer;
    return precedes(outermost, at) || (this.#language.isHoisted?.(outermost) ?? false);
  }

  /** Code that runs these effects less often, or in another order. `subject` is what the user is told has them. */
  skipping(code: Code, effects: readonly Effect<N>[], subject: string): Code {
    return doubting(code, unlessPure(effects, subject));
  }

  /** An expression that is then evaluated where it may not have been, or more often. */
  eager(node: N, printer = this.printer): Code {
    const isFree = this.#language.isFree(node);
    return doubting(printer.code(node), !isFree && suggestOnly("A value is then worked out even if it is not used."));
  }

  /** Puts code in the place of an expression, with the parentheses that it needs there. */
  put(node: N, code: Code): Edit {
    const { text } = this.#language.reader;
    const place = this.#language.needlessParenthesesOf?.(node, code) ?? node;
    const own = this.#language.fit(node, code);
    const moved = place === node ? own : reindent(text, own, node.range[0], place.range[0]);
    return this.putStatement(
      place,
      node,
      doubting(madeOf([code], moved), ...(this.#language.caveatsAt?.(node, code) ?? [])),
    );
  }

  /** Puts code in the place of some statements. Its names must mean the same at `at`, which is one of those. */
  putStatement(place: Located, at: N, code: Code): Edit {
    const own = this.#language.caveatsOfStatement?.(at, code) ?? [];
    return replace(place, doubting(code, ...own, ...caveatsOfNames(this.#language, code, at)));
  }
}
