import type { Rule } from "eslint";
import { LateProblem } from "#analysis/syntax";
import {
  applyEdits,
  keepingComments,
  reasonOf,
  reportOnly,
  type Rewrite,
  unlessCommentsHold,
  unlessItFits,
  verdictOf,
  withoutUnusedImports,
  wrapped,
} from "#rewrite";
import type { Finding, RuleDefinition } from "./definition.ts";
import { Exemptions } from "./exemptions.ts";
import type { Source } from "./source.ts";

const NOT_UTF8 = reportOnly(
  "The file is not valid UTF-8, and saving a fix would overwrite its other letters with U+FFFD.",
);

const brokenSources = new WeakSet<Source>();

/** Runs a rule's half on a file. Code that exhausts the stack, or proves not to parse, gets a message, and the run goes on. */
export function reportAll(
  context: Rule.RuleContext,
  source: Source,
  definition: RuleDefinition,
  check: () => Iterable<Finding<string>>,
): void {
  if (brokenSources.has(source)) return;
  try {
    if (source.isForeign()) return;
    let exemptions: Exemptions | undefined;
    for (const finding of check()) {
      exemptions ??= new Exemptions(source, definition, context.id);
      if (!exemptions.silences(finding)) report(context, source, definition.offers, exemptions, finding);
    }
  } catch (error) {
    if (error instanceof LateProblem) {
      brokenSources.add(source);
      const loc = context.sourceCode.getLocFromIndex(error.offset);
      return context.report({ loc, messageId: "unparsed", data: { problem: error.message } });
    }
    if (!(error instanceof RangeError) || !/call stack/i.test(error.message)) throw error;
    context.report({ loc: { line: 1, column: 0 }, messageId: "tooDeep" });
  }
}

/** Gives a finding its verdict, and hands it to ESLint. */
function report(
  context: Rule.RuleContext,
  file: Source,
  offers: RuleDefinition["offers"],
  exemptions: Exemptions,
  finding: Finding<string>,
): void {
  const { at, messageId, data, rewrites: proposed = [] } = finding;
  const rewrites = proposed
    .filter((rewrite) => !!rewrite)
    .map((rewrite) => checked(file, exemptions, finding, rewrite));
  const autofix = offers === "autofix" ? rewrites.find(({ caveats }) => verdictOf(caveats) === "autofix") : undefined;
  const suggestions = autofix ? [] : rewrites.filter(({ caveats }) => verdictOf(caveats) !== "report");
  const obstacle = !autofix && suggestions.length === 0 && reasonOf(rewrites.at(-1)?.caveats ?? []);
  const { sourceCode } = context;
  context.report({
    loc: {
      start: sourceCode.getLocFromIndex(exemptions.startOf(finding)),
      end: sourceCode.getLocFromIndex(at.range[1]),
    },
    messageId,
    data: { ...data, note: obstacle ? ` No fix is offered. ${obstacle}` : "" },
    fix: autofix && (() => fixOf(file, autofix)),
    suggest: suggestions.map((rewrite) => ({
      messageId: "rewrite",
      data: { label: `${rewrite.label} ${reasonOf(rewrite.caveats) ?? ""}`.trim() },
      fix: () => fixOf(file, rewrite),
    })),
  });
}

function checked(file: Source, exemptions: Exemptions, finding: Finding<string>, rewrite: Rewrite): Rewrite {
  if (file.text.includes("\uFFFD")) return { ...rewrite, caveats: [NOT_UTF8] };
  if (verdictOf(rewrite.caveats) === "report") return rewrite;
  const whole = keepingComments(file, rewrite);
  const edits = wrapped(file.text, whole.edits, file.lineStyle());
  return {
    ...whole,
    edits,
    caveats: [
      ...whole.caveats,
      unlessCommentsHold(file, rewrite.edits),
      exemptions.obstacleTo(finding, whole.edits),
      unlessItFits(file.text, edits, file.lineStyle()),
    ],
  };
}

function fixOf(file: Source, rewrite: Rewrite): Rule.Fix {
  const { text } = file;
  const edits = withoutUnusedImports(text, rewrite.edits, file.importedNames());
  const start = edits.reduce((least, { range }) => Math.min(least, range[0]), Infinity);
  const end = edits.reduce((most, { range }) => Math.max(most, range[1]), 0);
  return { range: [start, end], text: applyEdits(text, [start, end], edits) };
}
