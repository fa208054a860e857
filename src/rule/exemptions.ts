import type { Located } from "#analysis/syntax";
import { type Caveat, type Edit, reportOnly } from "#rewrite";
import type { Finding, RuleDefinition } from "./definition.ts";
import { disablingRule, startOfReport } from "./disable-comments.ts";
import { unformattedPartsOf } from "./formatter-off.ts";
import { displaces, type LineDirective, lineDirectivesOf } from "./line-directives.ts";
import type { Source } from "./source.ts";
import { hasNoSonar, type Suppression, suppressingNames, suppressionsOf } from "./suppressions.ts";

/** What the comments and annotations of a file ask one rule to leave alone. */
export class Exemptions {
  readonly #source: Source;
  readonly #definition: RuleDefinition;
  readonly #ruleId: string;
  readonly #suppressions: readonly Suppression[];
  readonly #directives: readonly LineDirective[];
  readonly #disabling: readonly LineDirective[];
  readonly #unformatted: readonly Located[];

  constructor(source: Source, definition: RuleDefinition, ruleId: string) {
    this.#source = source;
    this.#definition = definition;
    this.#ruleId = ruleId;
    this.#suppressions = suppressionsOf(source);
    this.#directives = lineDirectivesOf(source);
    this.#disabling = disablingRule(this.#directives, ruleId);
    this.#unformatted = unformattedPartsOf(source);
  }

  silences({ at, messageId }: Finding<string>): boolean {
    const [start] = at.range;
    return (
      this.#suppressed(messageId).some(({ range }) => range[0] <= start && start < range[1]) ||
      hasNoSonar(this.#source, this.#directives, at)
    );
  }

  startOf({ at }: Finding<string>): number {
    return startOfReport(this.#source, this.#disabling, at.range[0]);
  }

  /** Why a finding's rewrite may not make these edits. */
  obstacleTo({ messageId }: Finding<string>, edits: readonly Edit[]): Caveat | undefined {
    const isEdited = ({ range: [start, end] }: Located): boolean =>
      edits.some(({ range }) => range[0] < end && start < range[1]);
    if (this.#unformatted.some(isEdited)) return reportOnly("It would change code under `@formatter:off`.");
    if (this.#suppressed(messageId).some(isEdited)) {
      return reportOnly("It would change code in which this warning is suppressed.");
    }
    const isStale = ({ words, comment, line }: LineDirective): boolean =>
      words.startsWith("@ts-") && (isEdited(comment) || (words.startsWith("@ts-expect") && isEdited({ range: line })));
    if (this.#directives.some(isStale)) return reportOnly("The type error that a comment expects may go.");
    const isDisplaced = this.#directives.some((directive) => displaces(this.#source.text, edits, directive));
    return isDisplaced ? reportOnly("A directive comment would lose its line.") : undefined;
  }

  #suppressed(messageId: string): Suppression[] {
    const wanted = suppressingNames(this.#definition, this.#ruleId, messageId);
    return this.#suppressions.filter(({ names }) => names.some((name) => wanted.includes(name)));
  }
}
