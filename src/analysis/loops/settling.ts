/** A loop that goes on although, from some element on, nothing that it does can matter. */

import { alwaysJumps, handsOnCollector } from "#analysis/flow";
import {
  contains,
  type Effect,
  type Located,
  lyingIn,
  placeOf,
  type Reader,
  statementsOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { says, betraysEffect } from "#analysis/vocabulary";
import { updateOf } from "./search.ts";
import { expressionIn, type SettlingVariable, settlingVariableOf, type ValueKinds } from "./settling-variables.ts";
import { isPrivateTo, walkOf } from "./walk.ts";

export interface Settling<N> {
  readonly loop: N;
  readonly body: N;
  readonly variables: readonly SettlingVariable<N>[];
  /** The sources of the for-each loops in it, which would be walked less. Its own is first, if it has one. */
  readonly sources: readonly N[];
  readonly nestedLoops: readonly N[];
  /** Whether the variables are all that it changes, even before they settle. */
  readonly doesNothingElse: boolean;
  /** The calls in it that are named as questions, but whose bodies cannot be read. */
  readonly questions: readonly N[];
}

const MOST_STATEMENTS = 80;

export function settlingOf<N extends Located>(
  reader: Reader<N>,
  kinds: ValueKinds<N>,
  loop: N,
): Settling<N> | undefined {
  const head = reader.statementOf(loop);
  if (head.kind !== "for-each" && head.kind !== "while" && !(head.kind === "for" && head.test)) return undefined;
  const walk = head.kind === "while" ? walkOf(reader, loop) : undefined;
  if (head.kind === "while" && !walk) return undefined;
  if (callsOnEveryPass(reader, head.body)) return undefined;
  const statements = statementsUnder(reader, head.body);
  if (!statements || statements.some((node) => leaves(reader, node, loop))) return undefined;

  const sites = new Map<Variable<N>, N[]>();
  for (const node of statements) {
    const view = reader.statementOf(node);
    const assignment =
      view.kind === "expression" || node === head.body ? reader.expressionOf(expressionIn(reader, node)) : undefined;
    const variable = assignment?.kind === "assign" ? variableOf(reader, assignment.target) : undefined;
    if (variable && !contains(loop, variable.declarator)) sites.set(variable, [...(sites.get(variable) ?? []), node]);
  }
  const variables = [...sites].flatMap(([variable, own]) =>
    lyingIn(variable.writes, loop).length === own.length &&
    !own.every((site) => isFollowedByReturn(reader, site, head.kind === "for-each" && !!head.callback))
      ? (settlingVariableOf(reader, kinds, loop, variable, own) ?? [])
      : [],
  );
  // Under `!found`, other variables may be set once: `found` alone says when to stop.
  const flags = variables.filter(({ settled }) => settled?.kind === "flag");
  const candidates = [...(flags.length > 0 && flags.length < variables.length ? [flags] : []), variables];
  const check = candidates
    .filter((some) => some.length > 0 && canBeAsked(some))
    .map((some) => new IdlePassCheck(reader, loop, some, true))
    .find((one) => one.isIdle(loop));
  const chosen = check?.variables;
  if (!check || !chosen || !chosen.every((tracked) => isOnlyAsked(reader, loop, tracked))) return undefined;
  const nestedLoops = statements.filter((node) => /for|while/.test(reader.statementOf(node).kind));
  return {
    loop,
    body: head.body,
    variables: chosen,
    sources: [loop, ...nestedLoops].flatMap((node) => {
      if (node === walk?.node && walk.form === "iterator") return [walk.source];
      const view = reader.statementOf(node);
      return view.kind === "for-each" ? [view.source] : [];
    }),
    nestedLoops,
    questions: check.questions,
    doesNothingElse: new IdlePassCheck(reader, loop, chosen, false).isIdle(loop),
  };
}

/** A statement that is a call is there for its effect. Most loops have one, and so cost no more than this. */
function callsOnEveryPass<N extends Located>(reader: Reader<N>, body: N): boolean {
  const hasCall = statementsOf(reader, body).some((node) => {
    const statement = reader.statementOf(node);
    return statement.kind === "expression" && !!reader.callOf(statement.expression);
  });
  return hasCall && !/\b(?:continue|return)\b/.test(reader.textOf(body));
}

function canBeAsked<N>(variables: readonly SettlingVariable<N>[]): boolean {
  return variables.length === 1 || variables.every(({ settled }) => settled);
}

/** The statements at every level under one, unless they are too many for a loop of this kind. */
function statementsUnder<N extends Located>(reader: Reader<N>, root: N): N[] | undefined {
  const all = [root];
  for (const node of all) {
    if (all.length > MOST_STATEMENTS) return undefined;
    const statement = reader.statementOf(node);
    if (statement.kind === "block") all.push(...statement.body.slice(0, MOST_STATEMENTS));
    else if (statement.kind === "if") all.push(statement.then, ...(statement.otherwise ? [statement.otherwise] : []));
    else if (statement.kind === "switch")
      all.push(...statement.cases.flatMap(({ body }) => body).slice(0, MOST_STATEMENTS));
    else if ("body" in statement) all.push(statement.body);
  }
  return all;
}

function leaves<N extends Located>(reader: Reader<N>, node: N, loop: N): boolean {
  const jump = reader.statementOf(node);
  if (jump.kind !== "break" && jump.kind !== "continue") return false;
  return !jump.target || (jump.target === loop ? jump.kind === "break" : !contains(loop, jump.target));
}

function isFollowedByReturn<N extends Located>(reader: Reader<N>, site: N, inCallback: boolean): boolean {
  const place = placeOf(reader, site);
  const last = place?.statement === site ? place.siblings.at(-1) : undefined;
  const kind = last && reader.statementOf(last).kind;
  return kind === "throw" || (kind === "return" && !inCallback);
}

/** Any other read of a tracked in the loop could be narrowed to nothing by TypeScript once the loop has an exit. */
function isOnlyAsked<N extends Located>(
  reader: Reader<N>,
  loop: N,
  { variable, sites, settled }: SettlingVariable<N>,
): boolean {
  return lyingIn(variable.reads, loop).every((read) => {
    if (sites.some((site) => contains(site, read))) return true;
    const user = reader.parentOf(read);
    if (settled?.kind === "guard")
      return reader.same(read, settled.fact.test) || (!!user && reader.same(user, settled.fact.test));
    const use = user && reader.expressionOf(user).kind;
    return settled?.kind === "flag" && use !== "compare" && !isLoopTest(reader, loop, read);
  });
}

function isLoopTest<N extends Located>(reader: Reader<N>, loop: N, read: N): boolean {
  const head = reader.statementOf(loop);
  return (head.kind === "for" || head.kind === "while") && !!head.test && contains(head.test, read);
}

/** Runs through a pass of the loop to see whether it changes anything but its variables. */
class IdlePassCheck<N extends Located> {
  readonly #reader: Reader<N>;
  readonly #loop: N;
  readonly variables: readonly SettlingVariable<N>[];
  readonly questions: N[] = [];
  /** Whether the variables are taken to be settled, so that code behind a test of them does not run. */
  readonly #areSettled: boolean;

  constructor(reader: Reader<N>, loop: N, variables: readonly SettlingVariable<N>[], areSettled: boolean) {
    this.#reader = reader;
    this.#loop = loop;
    this.variables = variables;
    this.#areSettled = areSettled;
  }

  isIdle(node: N): boolean {
    const statement = this.#reader.statementOf(node);
    switch (statement.kind) {
      case "block":
        return this.#areIdle(statement.body);
      case "if": {
        const { then, otherwise } = statement;
        const asksVariable = this.variables.some(({ variable }) => lyingIn(variable.reads, statement.test).length > 0);
        // A branch that does other work shows so sooner than the calls in a test do.
        if (!asksVariable)
          return this.isIdle(then) && (!otherwise || this.isIdle(otherwise)) && this.#isPure(statement.test);
        const { isPure, value } = this.#evaluate(statement.test, 0);
        return (
          isPure && (value === false || this.isIdle(then)) && (value === true || !otherwise || this.isIdle(otherwise))
        );
      }
      case "switch":
        return this.#isPure(statement.subject) && statement.cases.every(({ body }) => this.#areIdle(body));
      case "for-each":
        return (
          (node === this.#loop || this.#isPure(statement.source)) &&
          this.#areOwn(statement.variables) &&
          (!statement.binding || this.#isPure(statement.binding)) &&
          this.isIdle(statement.body)
        );
      case "for": {
        const starts = node === this.#loop ? [] : statement.declared.flatMap(({ initializer }) => initializer ?? []);
        const parts = [...starts, ...(statement.test ? [statement.test] : []), ...statement.updates];
        return (
          this.#areOwn(statement.declared) && parts.every((part) => this.#isPure(part)) && this.isIdle(statement.body)
        );
      }
      case "while": {
        const walk = node === this.#loop ? walkOf(this.#reader, node) : undefined;
        return !!walk && walk.conditions.every(({ test }) => this.#isPure(test)) && this.#areIdle(walk.statements);
      }
      case "labelled":
        return this.isIdle(statement.body);
      case "break":
      case "continue":
        return true;
      case "return":
        return !statement.value && this.#reader.functionOf(node) !== this.#reader.functionOf(this.#loop);
      case "declare":
        return this.#areOwn(statement.variables) && this.#isPure(node);
      default:
        return (
          this.#isHarmlessSite(node) ??
          (statement.kind === "expression" && !this.#reader.callOf(statement.expression) && this.#isPure(node))
        );
    }
  }

  #areIdle(statements: readonly N[]): boolean {
    for (const node of statements) {
      if (!this.isIdle(node)) return false;
      const statement = this.#reader.statementOf(node);
      const skipsRest =
        statement.kind === "if" &&
        this.#evaluate(statement.test, 0).value === true &&
        alwaysJumps(this.#reader, statement.then);
      if (skipsRest) break;
    }
    return true;
  }

  #isHarmlessSite(node: N): boolean | undefined {
    const tracked = this.variables.find(({ sites }) => sites.includes(node));
    if (!tracked) return undefined;
    const update = updateOf(this.#reader, node);
    if (tracked.settled?.kind === "count" || !update) return true;
    if (tracked.settled?.kind === "guard") return !this.#areSettled && this.#isPure(update.value);
    // `changed = changed || update(x)` may skip calls by mistake, which a `break` would make look meant.
    return this.#isPure(update.value);
  }

  #evaluate(test: N, depth: number): { isPure: boolean; value: boolean | undefined } {
    const expression = this.#reader.expressionOf(test);
    for (const { variable, settled } of this.#areSettled ? this.variables : []) {
      if (settled?.kind === "flag" && variableOf(this.#reader, test) === variable)
        return { isPure: true, value: settled.value };
      if (settled?.kind === "guard" && this.#reader.same(test, settled.fact.test))
        return { isPure: true, value: settled.fact.holds };
    }
    if (depth < 16 && expression.kind === "not") {
      const { isPure, value } = this.#evaluate(expression.operand, depth + 1);
      return { isPure, value: value === undefined ? undefined : !value };
    }
    if (depth < 16 && (expression.kind === "and" || expression.kind === "or")) {
      const deciding = expression.kind === "or";
      const left = this.#evaluate(expression.left, depth + 1);
      if (left.value === deciding) return left;
      const right = this.#evaluate(expression.right, depth + 1);
      return {
        isPure: left.isPure && right.isPure,
        value: right.value === deciding || left.value !== undefined ? right.value : undefined,
      };
    }
    return { isPure: this.#isPure(test), value: undefined };
  }

  #isPure(node: N): boolean {
    return this.#reader.effectsOf(node).every((effect) => this.#staysInPass(effect) || this.#isQuestion(effect));
  }

  #isQuestion(effect: Effect<N>): boolean {
    const call =
      effect.kind === "call" && !("isExternal" in effect && effect.isExternal) && this.#reader.callOf(effect.node);
    const isQuestion =
      !!call &&
      says(call.name, "yes-or-no") &&
      !betraysEffect(call.name) &&
      !handsOnCollector(this.#reader, effect.node);
    if (isQuestion) this.questions.push(effect.node);
    return isQuestion;
  }

  /** A `var` that is read after the loop shows how far the loop went. */
  #areOwn(variables: readonly Variable<N>[]): boolean {
    return variables.every((variable) => isPrivateTo(this.#reader, variable, this.#loop));
  }

  /** A write to the loop's own counter, or to a variable of one pass. */
  #staysInPass(effect: Effect<N>): boolean {
    return effect.kind === "write" && !!effect.variable && isPrivateTo(this.#reader, effect.variable, this.#loop);
  }
}
