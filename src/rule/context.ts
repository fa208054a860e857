import { relative, resolve } from "node:path";
import type { Rule } from "eslint";
import { isTestCode } from "#analysis/vocabulary";
import type { Context, Finding, RuleDefinition } from "./definition.ts";
import { optionsOfRule } from "./options.ts";

interface Shared {
  /** Of the rules that are on. ESLint creates every rule of a file before it runs any. */
  readonly options: Map<RuleDefinition, object | undefined>;
  path?: string;
  isTest?: boolean;
}

const sharedByTree = new WeakMap<object, Shared>();

/** One rule on one file: its options, and which of its findings count there. */
export class RuleContext implements Context {
  readonly #eslint: Rule.RuleContext;
  readonly #definition: RuleDefinition;
  readonly #shared: Shared;

  constructor(eslint: Rule.RuleContext, definition: RuleDefinition) {
    const { ast } = eslint.sourceCode;
    if (!sharedByTree.has(ast)) sharedByTree.set(ast, { options: new Map() });
    this.#eslint = eslint;
    this.#definition = definition;
    this.#shared = sharedByTree.get(ast)!;
    this.#shared.options.set(definition, eslint.options[0] as object | undefined);
  }

  get options(): { readonly pedantic?: boolean } {
    return this.optionsOf(this.#definition);
  }

  get path(): string {
    const { cwd, filename } = this.#eslint;
    return (this.#shared.path ??= relative(cwd, resolve(cwd, filename)));
  }

  get isTest(): boolean {
    return (this.#shared.isTest ??= isTestCode(this.path, this.#eslint.sourceCode.text));
  }

  get skipsFile(): boolean {
    return !!this.#definition.skipsTests && this.isTest;
  }

  readonly isOn: Context["isOn"] = (rule) => this.#shared.options.has(rule);

  readonly optionsOf: Context["optionsOf"] = (rule) =>
    ({ ...optionsOfRule(rule)?.defaults, ...this.#shared.options.get(rule) }) as never;

  *wanted(findings: Iterable<Finding<string>>): Generator<Finding<string>> {
    for (const finding of findings) {
      if (!(finding.isPedantic && !this.options.pedantic) && !(finding.skipsTests && this.isTest)) yield finding;
    }
  }
}
