import { contains, isConstant, type Located, negated, type Reader, type Variable } from "#analysis/syntax";
import { binary, type Code, doubting, madeOf, not, Precedence } from "./code.ts";
import { applyEdits, type Edit, replace } from "./edit.ts";
import type { Language } from "./language.ts";
import { caveatsOfNames } from "./quotes.ts";

/** Quotes the user's code, with some of its parts replaced. */
export class Printer<N extends Located> {
  readonly #reader: Reader<N>;
  readonly #language: Language<N>;
  readonly #substitutes: ReadonlyMap<N, Code>;

  constructor(language: Language<N>, substitutes: ReadonlyMap<N, Code> = new Map()) {
    this.#reader = language.reader;
    this.#language = language;
    this.#substitutes = substitutes;
  }

  replacing(nodes: readonly N[], code: Code): Printer<N> {
    const isName = !code.quotes?.length && /^[\p{ID_Continue}$]+$/u.test(code.text);
    const standingFor = (node: N): Code =>
      isName ? { ...code, quotes: [{ node, omitted: [node], bound: [], parameter: code.text }] } : code;
    return this.#with(nodes.map((node) => [node, standingFor(node)]));
  }

  /** Writes each local's value where it is read. What these values read must have been replaced by then. */
  inlining(locals: readonly Variable<N>[]): Printer<N> {
    return locals.reduce<Printer<N>>((printer, local) => {
      const value = local.initializer && printer.code(local.initializer);
      if (!value) return printer;
      return printer.#with(
        local.reads.map((read) => [read, doubting(value, ...this.#language.caveatsOfInlining(local, read))]),
      );
    }, this);
  }

  #with(added: readonly (readonly [N, Code])[]): Printer<N> {
    const checked = added.map(([node, code]) => {
      const caveats = [
        ...caveatsOfNames(this.#language, code, node),
        ...(this.#language.caveatsAt?.(node, code) ?? []),
      ];
      return [node, doubting(code, ...caveats)] as const;
    });
    return new Printer(this.#language, new Map([...this.#substitutes, ...checked]));
  }

  /** What has been put in the place of other code, and so is no longer free as a name. */
  introducedNames(): string[] {
    return [...this.#substitutes.values()].map(({ text }) => text);
  }

  /** A node just as it stands, with its parentheses or braces, and with further edits inside it. */
  whole(node: N, extra: readonly Edit[] = []): Code {
    const edits = [...this.#editsIn(node), ...extra];
    const substitutes = this.#substitutesIn(node).map(([, code]) => code);
    const own = { ...madeOf([], ""), quotes: [{ node, omitted: edits, bound: [] }] };
    const parts = [own, ...substitutes, ...extra.map((edit) => ({ ...edit, precedence: Precedence.primary }))];
    return madeOf(parts, applyEdits(this.#reader.text, node.range, edits), this.#language.precedenceOf(node));
  }

  /** For reading and comparing. It carries no proof, so it is not for an autofix. */
  text(place: Located, extra: readonly Edit[] = []): string {
    return applyEdits(this.#reader.text, place.range, [...this.#editsIn(place), ...extra]);
  }

  #editsIn(place: Located): Edit[] {
    return this.#substitutesIn(place).map(([node, code]) => replace(node, this.#language.fit(node, code)));
  }

  #substitutesIn(place: Located): [N, Code][] {
    const inside = [...this.#substitutes].filter(([node]) => contains(place, node));
    return inside.filter(([node]) => !inside.some(([other]) => other !== node && contains(other, node)));
  }

  /** The text of code that takes the place of a node. */
  fit(node: N, code: Code): string {
    return this.#language.fit(node, code);
  }

  code(expression: N): Code {
    const node = this.#language.bare(expression);
    return this.#substitutes.get(node) ?? this.whole(node);
  }

  /** The opposite test, without a `!` where it can do without. Only its truth is kept: `!x` gives `x`. */
  negation(test: N): Code {
    return this.#withoutNot(test) ?? not(this.code(test));
  }

  /** Whether the test is written as a denial, so that its opposite reads better. */
  isNegative(test: N, depth = 0): boolean {
    const expression = this.#reader.expressionOf(test);
    if (expression.kind === "and" || expression.kind === "or") {
      return depth < 8 && this.isNegative(expression.left, depth + 1) && this.isNegative(expression.right, depth + 1);
    }
    if (expression.kind !== "compare")
      return expression.kind === "not" || !!this.#language.oppositeOf?.(test)?.isDenial;
    const { operator, left, right } = expression;
    const isMissing =
      this.#reader.callOf(left)?.name === "indexOf" &&
      (operator === "<" || operator === "==") &&
      isConstant(this.#reader, right, operator === "<" ? 0 : -1);
    return operator === "!=" || (isMissing && !!this.#withoutNot(test));
  }

  #withoutNot(test: N): Code | undefined {
    const node = this.#language.bare(test);
    if (this.#reader.unwrap(node) !== node) return undefined;
    const expression = this.#reader.expressionOf(node);
    if (expression.kind === "not") return this.code(expression.operand);
    const opposite = this.#language.oppositeOf?.(node);
    if (opposite) return this.whole(node, [opposite.edit]);
    if ((expression.kind === "and" || expression.kind === "or") && this.isNegative(node)) {
      const [left, right] = [expression.left, expression.right].map((side) => this.#withoutNot(side));
      return left && right && binary(left, expression.kind === "and" ? "||" : "&&", right);
    }
    if (expression.kind !== "compare" || (expression.by !== "operator" && expression.by !== "loose")) return undefined;
    const { operator, left, right } = expression;
    const isEquality = operator === "==" || operator === "!=";
    if (!isEquality && !(this.#language.isTotallyOrdered(left) && this.#language.isTotallyOrdered(right)))
      return undefined;
    const gap = this.#reader.text.slice(left.range[1], right.range[0]);
    if (gap.includes("/")) return undefined;
    const start = left.range[1] + gap.indexOf(operator);
    const code = this.whole(node, [{ range: [start, start + operator.length], text: negated(operator) }]);
    return { ...code, precedence: isEquality ? Precedence.equality : Precedence.relation };
  }
}
