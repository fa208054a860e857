import type { Rule } from "eslint";
import type { Callback, Effect } from "#analysis/syntax";
import { effectsOf } from "#script/effects";
import { targetOf } from "#script/project";
import { type Node, ScriptFile } from "#script/syntax";
import { callbackOf, typeOf } from "#script/types";
import type { LibraryName, Settings } from "../../settings.ts";

/** A file with the answers that need its types, its effects and its project. */
export class ParsedScriptFile extends ScriptFile {
  readonly #settings: Settings;
  #target: number | undefined;

  constructor(context: Rule.RuleContext, settings: Settings) {
    super(context);
    this.#settings = settings;
  }

  get target(): number {
    return (this.#target ??= this.#settings.target ?? targetOf(this.context, this.isTypeScript));
  }

  get libraries(): readonly LibraryName[] {
    return this.#settings.libraries ?? [];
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
}
