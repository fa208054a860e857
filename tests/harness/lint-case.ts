import { droppedComments } from "./comments.ts";
import { applyFix } from "./edits.ts";
import { linterFor } from "./linter.ts";
import { ruleConflicts } from "./rule-conflicts.ts";
import { typeErrorsOf } from "./script/program.ts";
import { describeCase, describeRun } from "./snapshot.ts";
import { unwrap, wrap } from "./wrapper.ts";

/** Makes every check that needs no other process, and collects the versions of the code to compile and run. */
export class LintedCase {
  problems = new Set();
  versions = [];
  comparisons = [];

  constructor(testCase, plugin) {
    this.testCase = testCase;
    this.original = this.#addVersion("the case", wrap(testCase));
    const modes = testCase.language === "ts" ? [true, false] : [false];
    const runs = modes.map((typed) => {
      try {
        return this.#lint(plugin, typed);
      } catch (error) {
        this.problems.add(`linting throws: ${error.stack}`);
        return "";
      }
    });
    this.snapshot = describeCase(testCase, runs);
  }

  fail({ label, text, original }, problem) {
    this.problems.add(`${label} ${problem}${original ? `\n${unwrap(this.testCase, text)}` : ""}`);
  }

  #lint(plugin, typed) {
    const { testCase } = this;
    const { text } = this.original;
    const own = linterFor(testCase, plugin, { typed });
    const messages = own.lint(text);
    const foreign = messages.find(({ ruleId }) => ruleId !== `streamwise/${testCase.rule}`);
    if (foreign) {
      this.problems.add(`the case cannot be linted: ${foreign.message}`);
      return "";
    }
    this.#checkVerdict(messages, typed);
    const fixed = this.#checkFixes("the fix", messages, own);
    this.#checkSuggestions(messages, own, typed || testCase.language !== "ts");

    const preset = linterFor(testCase, plugin, { typed, preset: true });
    const presetMessages = preset.lint(text);
    this.#checkFixes("the strict preset's fix", presetMessages, preset);
    for (const conflict of ruleConflicts(text, presetMessages, preset)) this.problems.add(conflict);
    return describeRun(testCase, text, messages, fixed);
  }

  #checkVerdict(messages, typed) {
    const { language, verdict, untypedVerdict } = this.testCase;
    const expected = typed || language !== "ts" ? verdict : untypedVerdict;
    const actual = verdictOf(messages);
    const mode = language === "ts" ? ` ${typed ? "with" : "without"} type information` : "";
    if (actual !== expected) this.problems.add(`the verdict${mode} is ${actual}, not ${expected}`);
  }

  #checkFixes(label, messages, linter) {
    const { text } = this.original;
    const fixes = messages.flatMap(({ fix }) => fix ?? []);
    if (fixes.length === 0) return text;
    const result = linter.fix(text);
    this.#compare(this.original, this.#addRewrite(label, result.output, result));
    // An editor applies one fix at a time, so each must stand alone.
    for (const rewritten of fixes.map((fix) => applyFix(text, fix))) {
      this.#compare(this.original, this.#find(rewritten) ?? this.#addRewrite(label, rewritten, linter.fix(rewritten)));
    }
    return result.output;
  }

  #checkSuggestions(messages, linter, isMainRun) {
    const { want, wantsSame } = this.testCase;
    const [first] = messages
      .flatMap(({ suggestions }) => suggestions ?? [])
      .map(({ desc, fix }) => {
        const text = applyFix(this.original.text, fix);
        return this.#addRewrite(`the suggestion "${desc}"`, text, linter.fix(text));
      });
    if (first && wantsSame) this.#compare(this.original, first);
    else if (first && want) this.#compare(this.#addWant(), first);
    else if ((want || wantsSame) && isMainRun && this.testCase.untypedVerdict !== "suggest") {
      this.problems.add("the case has a want, but there is no suggestion");
    }
  }

  #addWant() {
    const text = wrap(this.testCase, this.testCase.want);
    return this.#find(text) ?? this.#addVersion("the want block", text, { isWant: true });
  }

  #addRewrite(label, text, { messages }) {
    const fatal = messages.find((message) => message.fatal);
    const version = this.#find(text) ?? this.#addVersion(label, text, { original: this.original, broken: !!fatal });
    if (fatal) this.fail(version, `does not parse: ${fatal.message}`);
    if (messages.some(({ fix }) => fix)) this.fail({ ...version, label }, "does not settle");
    for (const comment of droppedComments(this.original.text, text)) this.fail(version, `drops ${comment}`);
    return version;
  }

  #addVersion(label, text, facts = {}) {
    const version = { testCase: this.testCase, label, text, ...facts };
    this.versions.push(version);
    if (this.testCase.language !== "java" && !version.isWant && !version.broken) this.#checkTypes(version);
    return version;
  }

  /** JavaScript may have type errors, but a rewrite adds none. */
  #checkTypes(version) {
    version.typeErrors = typeErrorsOf(this.testCase, version.text);
    if (this.testCase.language === "js" && !version.original) return;
    const error = version.typeErrors.find((error) => !version.original?.typeErrors.includes(error));
    if (error) this.fail(version, `does not type-check: ${error}`);
  }

  #find(text) {
    return this.versions.find((version) => version.text === text);
  }

  #compare(expected, actual) {
    if (actual.broken || this.comparisons.some((pair) => pair.expected === expected && pair.actual === actual)) return;
    expected.runs = actual.runs = true;
    this.comparisons.push({ expected, actual });
  }
}

function verdictOf(messages) {
  if (messages.some(({ fix }) => fix)) return "fix";
  if (messages.some(({ suggestions }) => suggestions?.length)) return "suggest";
  return messages.length > 0 ? "report" : "quiet";
}
