import { resolve } from "node:path";
import type { Rule } from "eslint";
import type { Callback, Effect } from "#analysis/syntax";
import { type Formatter, formatterOfScript } from "#files";
import { effectsOf } from "#script/effects";
import type { BuiltIn } from "#script/library";
import {
  declaredRange,
  dependenciesOf,
  manifestsAbove,
  type Target,
  targetOf,
  type Tsconfig,
  tsconfigsOf,
} from "#script/project";
import { type Node, ScriptFile } from "#script/syntax";
import { callbackOf, typeOf } from "#script/types";
import type { LibraryName, Settings } from "../../settings.ts";
import { isWrittenInEs5 } from "./old-syntax.ts";

/** A file with the answers that need its types, its effects and its project. */
export class ParsedScriptFile extends ScriptFile {
  readonly #settings: Settings;
  #tsconfigs: readonly Tsconfig[] | undefined;
  #formatter: Formatter | undefined;
  #isWrittenInEs5: boolean | undefined;
  #target: Target | undefined;
  #libraries: readonly LibraryName[] | undefined;

  constructor(context: Rule.RuleContext, settings: Settings) {
    super(context);
    this.#settings = settings;
  }

  get target(): number {
    return this.#settings.target ?? this.#shownTarget().syntax;
  }

  get keepsToEs5(): boolean {
    return this.#settings.target === undefined && this.#isEs5() && this.#shownTarget().isByHabit;
  }

  protected has(builtIn: BuiltIn): boolean {
    const { target } = this.#settings;
    return target === undefined ? this.#shownTarget().has(builtIn) : builtIn.since <= target;
  }

  get mayIterate(): boolean {
    const compiles = this.#settings.target !== undefined || this.#shownTarget().iterates;
    return compiles && this.mayWriteEs2015 && this.mayCall("values");
  }

  get hasImplicitAny(): boolean {
    return this.isTypeScript && this.#ownTsconfigs().some(({ noImplicitAny }) => !noImplicitAny);
  }

  get hasImplicitNull(): boolean {
    return this.isTypeScript && this.#ownTsconfigs().some(({ strictNullChecks }) => !strictNullChecks);
  }

  checks(option: "noUnusedLocals" | "noUnusedParameters" | "exactOptionalPropertyTypes"): boolean {
    return this.isTypeScript && this.#ownTsconfigs().some((tsconfig) => tsconfig[option]);
  }

  get libraries(): readonly LibraryName[] {
    return (this.#libraries ??= this.#settings.libraries ?? dependenciesOf(this, this.path));
  }

  dependsOn(name: string): boolean {
    return declaredRange(manifestsAbove(this.path), name) !== undefined;
  }

  get formatter(): Formatter {
    return (this.#formatter ??= formatterOfScript(this.path));
  }

  callbackOf(node: Node): Callback<Node> | undefined {
    return callbackOf(this, node);
  }

  isArray(node: Node): boolean {
    return typeOf(this, node).kind === "array";
  }

  effectsOf(node: Node): readonly Effect<Node>[] {
    return effectsOf(this, node);
  }

  /** A text without a name, or a block that a processor cut out, is held to the project around it too. */
  get path(): string {
    return resolve(this.context.cwd, this.context.filename);
  }

  #isEs5(): boolean {
    return (this.#isWrittenInEs5 ??= isWrittenInEs5(this));
  }

  #ownTsconfigs(): readonly Tsconfig[] {
    return (this.#tsconfigs ??= tsconfigsOf(this.path, this.isTypeScript));
  }

  #shownTarget(): Target {
    if (this.#target) return this.#target;
    const tsconfigs = this.#ownTsconfigs();
    const { ecmaVersion } = this.context.languageOptions;
    const isCompiled = this.isTypeScript && tsconfigs.length > 0;
    const parsed = typeof ecmaVersion === "number" && !isCompiled ? Math.max(ecmaVersion, 2009) : Infinity;
    return (this.#target = targetOf(this.path, tsconfigs, parsed, this.#isEs5()));
  }
}
