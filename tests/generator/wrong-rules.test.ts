import { describe, expect, test } from "vitest";
import java from "../../src/java.ts";
import { missingJavaTools } from "../harness/java/tools.ts";
import { fuzz } from "./fuzz.ts";

const RULE = "no-manual-search";

/** Each stands in for the real rule, on its own kind of statement. */
const MISTAKES = [
  { from: "return true;", to: "return false;" },
  { from: "return -1;", to: "return missing;" },
  { from: "throw new", to: "throw  missing + new", isSuggestion: true },
  { from: "break;", to: "break; " },
];

const wrongRule = {
  meta: { fixable: "code", hasSuggestions: true },
  create(context) {
    const { text } = context.sourceCode;
    const mistake = MISTAKES.find(({ from }) => text.includes(from));
    if (!mistake) return {};
    const start = text.indexOf(mistake.from);
    const fix = (fixer) => fixer.replaceTextRange([start, start + mistake.from.length], mistake.to);
    const rewrite = mistake.isSuggestion ? { suggest: [{ desc: "Replace.", fix }] } : { fix };
    context.report({ loc: { line: 1, column: 0 }, message: "Replace it.", ...rewrite });
    return {};
  },
};

describe.each(["script", "java"] as const)("a wrong rule in %s", (language) => {
  const own = { rules: { [RULE]: wrongRule }, languages: java.languages };
  const strict = {
    ...(language === "java" && java.configs.strict),
    plugins: { streamwise: own },
    rules: { [`streamwise/${RULE}`]: "error" },
  };
  const options = { language, plugin: { configs: { strict } }, rule: RULE, count: 30, seed: 1, examples: 1 };

  test.skipIf(language === "java" && missingJavaTools())("is caught, shrunk and replayed", async () => {
    const { examples } = await fuzz(options);
    const kinds = examples.map(({ fault }) => fault.kind.replace(/ \(.*/, ""));
    expect(kinds).toEqual(
      expect.arrayContaining([
        "the fix changes the result",
        "the fix does not compile",
        "a suggestion does not compile",
        "does not settle",
      ]),
    );

    const endless = examples[kinds.indexOf("does not settle")];
    expect([...endless.program.choices.keys()]).toEqual(["pattern"]);
    const replayed = await fuzz({ ...options, replay: endless.seed });
    expect(replayed.examples.map(({ program }) => program.text)).toContain(endless.program.text);
  });
});
