import { contains, type Located, negated, type Reader } from "#analysis/syntax";
import { binary, type Code, not, Precedence } from "./code.ts";
import { applyEdits, type Edit, replace } from "./edit.ts";

/** What printing needs to know of a language. */
export interface Syntax<N> {
  /** The node without parentheses. */
  bare(node: N): N;
  precedenceOf(node: N): number;
  /** The text of code that takes the place of a node, in parentheses if it needs them there. */
  fit(node: N, code: Code): string;
  /** Whether `!(a < b)` is `a >= b` for this operand, as it is not for `NaN`. */
  isTotallyOrdered(node: N): boolean;
}

/** Prints the user's expressions again, with some of their parts replaced. */
export class Printer<N extends Located> {
  readonly #reader: Reader<N>;
  readonly #syntax: Syntax<N>;
  readonly #substitutes: ReadonlyMap<N, Code>;

  constructor(reader: Reader<N>, syntax: Syntax<N>, substitutes: ReadonlyMap<N, Code> = new Map()) {
    this.#reader = reader;
    this.#syntax = syntax;
    this.#substitutes = substitutes;
  }

  replacing(nodes: readonly N[], code: Code): Printer<N> {
    const added = nodes.map((node) => [node, code] as const);
    return new Printer(this.#reader, this.#syntax, new Map([...this.#substitutes, ...added]));
  }

  /** What has been put in the place of other code, and so is no longer free as a name. */
  introducedNames(): string[] {
    return [...this.#substitutes.values()].map(({ text }) => text);
  }

  text(place: Located, extra: readonly Edit[] = []): string {
    const nodes = [...this.#substitutes.keys()].filter((node) => contains(place, node));
    const edits = [...this.#substitutes]
      .filter(([node]) => nodes.includes(node) && !nodes.some((other) => other !== node && contains(other, node)))
      .map(([node, code]) => replace(node, this.#syntax.fit(node, code)));
    return applyEdits(this.#reader.text, place.range, [...edits, ...extra]);
  }

  /** The text of code that takes the place of a node. */
  fit(node: N, code: Code): string {
    return this.#syntax.fit(node, code);
  }

  code(expression: N): Code {
    const node = this.#syntax.bare(expression);
    return this.#substitutes.get(node) ?? { text: this.text(node), precedence: this.#syntax.precedenceOf(node) };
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
    return expression.kind === "not" || (expression.kind === "compare" && expression.operator === "!=");
  }

  #withoutNot(test: N): Code | undefined {
    const node = this.#syntax.bare(test);
    if (this.#reader.unwrap(node) !== node) return undefined;
    const expression = this.#reader.expressionOf(node);
    if (expression.kind === "not") return this.code(expression.operand);
    if ((expression.kind === "and" || expression.kind === "or") && this.isNegative(node)) {
      const [left, right] = [expression.left, expression.right].map((side) => this.#withoutNot(side));
      return left && right && binary(left, expression.kind === "and" ? "||" : "&&", right);
    }
    if (expression.kind !== "compare" || (expression.by !== "operator" && expression.by !== "loose")) return undefined;
    const { operator, left, right } = expression;
    const isEquality = operator === "==" || operator === "!=";
    if (!isEquality && !(this.#syntax.isTotallyOrdered(left) && this.#syntax.isTotallyOrdered(right))) return undefined;
    const gap = this.#reader.text.slice(left.range[1], right.range[0]);
    if (gap.includes("/")) return undefined;
    const start = left.range[1] + gap.indexOf(operator);
    const text = this.text(node, [{ range: [start, start + operator.length], text: negated(operator) }]);
    return { text, precedence: isEquality ? Precedence.equality : Precedence.relation };
  }
}
