import { type Callback, contains, type Located, type Reader, type Variable } from "#analysis/syntax";
import type { Comparator, Dialect } from "./dialect.ts";
import { argument, Keys } from "./keys.ts";
import { lowerExpression } from "./lower-expressions.ts";
import { lowerStatement } from "./lower-statements.ts";
import {
  choice,
  constant,
  EQUALITIES,
  isOfOneArgument,
  NOTHING,
  operation,
  type Operator,
  partsOf,
  Sides,
  type Term,
  TRUE,
  UNKNOWN,
} from "./term.ts";
import { LENGTH } from "./text-functions.ts";

/** Code beyond so many nodes, with those of helpers, or nested so deeply, is unknown. */
const MOST_NODES = 1500;
const DEEPEST = 60;

/** Where an operation is written. An operand that is implied, as `this` may be, has no node. */
export interface Site<N> {
  readonly term: Term;
  readonly node: N;
  readonly operands: readonly (N | undefined)[];
}

/** One run of a function. An exit is taken if its guard holds and no earlier exit is taken. */
interface Frame<N> {
  readonly owner: N | undefined;
  readonly self: Term | undefined;
  readonly values: Map<Variable<N>, Term>;
  readonly exits: { guard: Term; result: Term }[];
  guard: Term;
}

/** Turns one comparator into a term, without running any of it. */
export class Lowering<N extends Located> {
  readonly dialect: Dialect<N>;
  readonly reader: Reader<N>;
  readonly keys = new Keys();
  readonly sites: Site<N>[] = [];
  /** The functions whose bodies became part of the term. */
  readonly helpers = new Set<N>();
  readonly #latest = new Map<N, Term>();
  readonly #frames: Frame<N>[] = [];
  #nodes = 0;
  #depth = 0;

  constructor(dialect: Dialect<N>) {
    this.dialect = dialect;
    this.reader = dialect.reader;
  }

  get #frame(): Frame<N> {
    return this.#frames.at(-1)!;
  }

  get self(): Term | undefined {
    return this.#frame.self;
  }

  get hasLeft(): boolean {
    return this.#frame.exits.at(-1)?.guard === TRUE || this.#frame.exits.length > MOST_NODES;
  }

  lowerComparator({ callback, isMethod }: Comparator<N>): Term {
    const [first, second] = [argument(Sides.first), argument(Sides.second)];
    const result = isMethod
      ? this.inline(callback, first, [second])
      : this.inline(callback, undefined, [first, second]);
    this.helpers.delete(callback.node);
    return result;
  }

  /** The result of a function for these arguments. */
  inline({ node, parameters, body }: Callback<N>, self: Term | undefined, args: readonly Term[]): Term {
    if (this.#frames.some(({ owner }) => owner === node)) return UNKNOWN;
    this.helpers.add(node);
    const values = new Map(this.#frames.at(-1)?.values);
    const frame: Frame<N> = { owner: node, self, values, exits: [], guard: TRUE };
    this.#frames.push(frame);
    parameters.forEach((parameter, index) => this.#bind(parameter, args[index] ?? UNKNOWN));
    if (this.reader.statementOf(body).kind === "block") lowerStatement(this, body);
    else this.leave(this.lower(body));
    this.#frames.pop();
    return frame.exits.reduceRight((later, { guard, result }) => choice(guard, result, later), NOTHING);
  }

  #bind({ node, variable }: Callback<N>["parameters"][number], value: Term): void {
    if (variable) return this.declare(variable, value);
    for (const part of this.dialect.variablesOf(node)) {
      const path = this.dialect.destructuringOf(part)?.path;
      this.declare(part, path ? this.follow(value, path) : UNKNOWN);
    }
  }

  lower(wrapped: N): Term {
    if (!this.spend() || this.#depth >= DEEPEST) return UNKNOWN;
    const node = this.reader.unwrap(wrapped);
    this.#depth++;
    const term = this.#described(node, lowerExpression(this, node));
    this.#depth--;
    this.#latest.set(wrapped, term);
    return term;
  }

  /** An expression that is worked out before the sort, and so once. */
  lowerOutside(node: N): Term {
    this.#frames.push({ owner: undefined, self: undefined, values: new Map(), exits: [], guard: TRUE });
    const term = this.lower(node);
    this.#frames.pop();
    return term;
  }

  /** What the node was last lowered to. */
  termOf(node: N): Term | undefined {
    return this.#latest.get(node);
  }

  #described(node: N, term: Term): Term {
    if (term.sides === Sides.both || term.kind === "constant") return term;
    const call = this.reader.callOf(node);
    const isName = !call && (this.dialect.formOf(node) || this.reader.expressionOf(node).kind === "variable");
    const owner = call && !call.receiver && this.dialect.isOnThis(call) && this.self ? `${this.self.text}.` : "";
    const text = isName && term.text !== undefined ? term.text : owner + this.textOf(node);
    return { ...term, text, type: term.type ?? this.dialect.typeOf(node) };
  }

  /** The node's code, with what its names stand for in their place. */
  textOf(node: N, depth = 0): string {
    let [text, offset] = ["", node.range[0]];
    for (const child of depth < DEEPEST ? this.reader.childrenOf(node) : []) {
      if (child.range[0] < offset) continue;
      text += this.reader.text.slice(offset, child.range[0]) + this.#textOfPart(child, depth);
      offset = child.range[1];
    }
    return text + this.reader.text.slice(offset, node.range[1]);
  }

  #textOfPart(node: N, depth: number): string {
    const term = this.#latest.get(node);
    if (!term || !isOfOneArgument(term) || term.text === undefined) return this.textOf(node, depth + 1);
    const wasEnclosed = /^\(|^\w+$/.test(this.reader.textOf(node));
    return wasEnclosed && term.kind === "operation" && term.text.includes(" ") ? `(${term.text})` : term.text;
  }

  operate(node: N, operator: Operator, operands: readonly (N | undefined)[], lowered?: readonly Term[]): Term {
    const terms = lowered ?? operands.map((operand) => (operand ? this.lower(operand) : UNKNOWN));
    const term = EQUALITIES.includes(operator)
      ? equality(operator, terms)
      : operation(operator, ...terms.map((part) => this.#asNumber(part, operator)));
    this.sites.push({ term, node, operands });
    return term;
  }

  /** A constant of another file that is calculated with is some number. */
  #asNumber(term: Term, operator: Operator): Term {
    if (term.kind !== "constant" || typeof term.value !== "symbol" || operator === "??") return term;
    const text = term.value.description ?? "";
    return { ...this.keys.derived(text, []), text };
  }

  lengthOf(owner: Term): Term {
    const traits = owner.sides === Sides.none ? {} : { textFunction: LENGTH };
    const length = this.keys.derived("length", [owner], { name: "length", isProperty: true, ...traits });
    return { ...length, type: "int", text: `${owner.text ?? ""}.length` };
  }

  follow(owner: Term, path: readonly (string | number)[]): Term {
    return path.reduce<Term>(
      (term, step) => (step === "length" ? this.lengthOf(term) : this.keys.property(term, step)),
      owner,
    );
  }

  isRandom(term: Term): boolean {
    return !term.isKnown && partsOf(term).some(({ kind }) => kind === "random");
  }

  /** Counts a node against the budget, and tells whether any is left. */
  spend(): boolean {
    return ++this.#nodes <= MOST_NODES;
  }

  under<Result>(test: Term, lower: () => Result): Result {
    const frame = this.#frame;
    const outer = frame.guard;
    frame.guard = outer === TRUE ? test : operation("and", outer, test);
    const result = lower();
    frame.guard = outer;
    return result;
  }

  leave(result: Term): void {
    this.#frame.exits.push({ guard: this.#frame.guard, result });
  }

  declare(variable: Variable<N>, value: Term): void {
    this.#frame.values.set(variable, value);
  }

  assign(variable: Variable<N>, value: Term): void {
    const isOwn = contains(this.#frame.owner ?? variable.declarator, variable.declarator);
    if (isOwn) this.declare(variable, choice(this.#frame.guard, value, this.valueOf(variable) ?? UNKNOWN));
    else for (const { values } of this.#frames) values.set(variable, UNKNOWN);
  }

  valueOf(variable: Variable<N>): Term | undefined {
    return this.#frame.values.get(variable);
  }

  isDeclaredInside({ declarator }: Variable<N>): boolean {
    return this.#frames.some(({ owner }) => owner && owner !== declarator && contains(owner, declarator));
  }
}

/** A value from outside that a key is matched against is one more constant of that key. */
function equality(operator: Operator, operands: readonly Term[]): Term {
  const isNamed = (term: Term): boolean =>
    (term.kind === "constant" && typeof term.value === "symbol") || (term.kind === "read" && term.sides === Sides.none);
  // The name may stand for any number that a comparison gives.
  if (operands.some(isNamed) && operands.some(({ sides }) => sides === Sides.both)) return UNKNOWN;
  if (!operands.some(isOfOneArgument)) return operation(operator, ...operands);
  const named = (term: Term): Term =>
    term.kind === "read" && isNamed(term) ? constant(Symbol.for(term.text ?? term.id)) : term;
  return operation(operator, ...operands.map(named));
}
