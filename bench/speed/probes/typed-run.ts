import type { ParserServicesWithTypeInformation, TSESTree } from "@typescript-eslint/utils";
import type { Linter, Rule } from "eslint";
import { loadPreset } from "../../preset.ts";
import { typedConfig } from "../../program.ts";
import { type RuleTimes, ruleTimesOf, type Sources } from "./measuring.ts";

interface Job {
  /** Without it, the trivial rule runs. */
  readonly plugin?: string;
  readonly sources: Sources;
}

/** Asks for the type of what each `for…in` walks, as typescript-eslint's `no-for-in-array` does. */
const trivial: Rule.RuleModule = {
  meta: { type: "problem", schema: [], messages: { array: "This walks the keys of an array." } },
  create(context) {
    const services = context.sourceCode.parserServices as ParserServicesWithTypeInformation;
    return {
      ForInStatement(node) {
        const type = services.getTypeAtLocation(node.right as TSESTree.Node);
        if (services.program.getTypeChecker().isArrayType(type)) context.report({ node, messageId: "array" });
      },
    };
  },
};

const BASELINE: Linter.Config = {
  plugins: { baseline: { rules: { trivial } } },
  rules: { "baseline/trivial": "error" },
};

/** `whole` counts from the start of the process, so it takes in the imports and the building of the program. */
export default async function typedRun({ plugin, sources }: Job): Promise<RuleTimes & { whole: number }> {
  const rules = plugin === undefined ? BASELINE : await loadPreset(plugin, "index.js");
  const times = await ruleTimesOf([sources], [rules, typedConfig(sources.folder, sources.files)]);
  return { ...times, whole: performance.now() };
}
