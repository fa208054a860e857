import type { JSONSchema4 } from "json-schema";
import type { Located } from "#analysis/syntax";
import type { JavaFile } from "#java/syntax";
import type { Rewrite } from "#rewrite";
import type { ScriptFile } from "#script/syntax";
import type { Wakers } from "./waking.ts";

export interface Finding<MessageId extends string> {
  /** What the editor underlines: the head of a loop, or a call from its name on. */
  readonly at: Located;
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string>>;
  /** Best first. The first that has no caveat is the autofix; failing that, the rest are suggestions. */
  readonly rewrites?: readonly (Rewrite | undefined | false)[];
  /** It is a matter of taste, or rests on a guess about the data. The rule must have a `pedantic` description. */
  readonly isPedantic?: boolean;
  /** As the definition's, for a rule whose other findings count in a test too. */
  readonly skipsTests?: boolean;
}

export interface Context<Options = object> {
  readonly options: Options;
  /** The file's, from the working folder. */
  readonly path: string;
  readonly isTest: boolean;
  /** Whether another rule runs on this file, so that a finding can be left to it. */
  readonly isOn: (rule: RuleDefinition) => boolean;
  /** The options that another rule has for this file, or its defaults where it is off. */
  readonly optionsOf: <Other extends object>(rule: RuleDefinition<string, Other>) => Other;
}

export interface RuleDefinition<MessageId extends string = string, Options extends object = object> {
  readonly type: "problem" | "suggestion";
  readonly description: string;
  /** The severity in the `recommended` preset. */
  readonly recommended: "error" | "warn" | false;
  /** The most that the rule offers. A rule that only suggests never autofixes. */
  readonly offers: "autofix" | "suggestion" | "report";
  /** What its pedantic findings are. This gives it the option `pedantic`, which only `recommended` turns off. */
  readonly pedantic?: string;
  /** Waste and emptiness are no findings in a test, whose lists are its own fixtures. */
  readonly skipsTests?: boolean;
  /** What a file must have for the rule to run. A file that wakes no rule is not parsed. */
  readonly wakesOn: { readonly java?: Wakers; readonly script?: Wakers };
  readonly messages: Readonly<Record<MessageId, string>>;
  /** IntelliJ's ids for the same warnings, each with the messages that it stands for. Suppressing one silences them. */
  readonly inspections?: Readonly<Record<string, "all" | readonly MessageId[]>>;
  readonly options?: {
    readonly schema: Readonly<Record<string, JSONSchema4>>;
    readonly defaults: Options;
    /** What the `strict` preset sets. */
    readonly strict?: Partial<Options>;
  };
  /** A rule for one language has one half. */
  script?(file: ScriptFile, context: Context<Options>): Iterable<Finding<MessageId>>;
  java?(file: JavaFile, context: Context<Options>): Iterable<Finding<MessageId>>;
}
