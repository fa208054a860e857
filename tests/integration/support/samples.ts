/** A file with one finding, which has an autofix. */
export interface Sample {
  readonly name: string;
  readonly text: string;
  readonly finding: string;
  readonly fixed: string;
}

export const REVERSE = "streamwise/no-sort-to-reverse";

function sample(name: string, place: string, withCall: (call: string) => string, calls: [string, string]): Sample {
  return { name, text: withCall(calls[0]), finding: `${place} ${REVERSE}`, fixed: withCall(calls[1]) };
}

export const JAVASCRIPT = sample("countdown.js", "1:36", (call) => `export const countdown = [1, 2, 3].${call};\n`, [
  "sort(() => -1)",
  "reverse()",
]);

export const TYPESCRIPT = sample(
  "names.ts",
  "2:21",
  (call) => `export function newestFirst(names: string[]): string[] {
  return [...names].${call};
}
`,
  ["sort(() => -1)", "reverse()"],
);

export const JAVA = sample(
  "src/main/java/Names.java",
  "6:11",
  (call) => `import java.util.Collections;
import java.util.List;

class Names {
  static void flip(List<String> names) {
    ${call};
  }
}
`,
  ["names.sort((a, b) -> -1)", "Collections.reverse(names)"],
);

/** A loop whose fix calls `includes` only if the target has it. */
export const SEARCH = `export function hasZero() {
  const counts = [1, 0];
  for (const count of counts) {
    if (count === 0) return true;
  }
  return false;
}
`;

export function filesOf(...samples: Sample[]): Record<string, string> {
  return Object.fromEntries(samples.map(({ name, text }) => [name, text]));
}

const PACKAGES = {
  streamwise: "eslint-plugin-streamwise",
  java: "eslint-plugin-streamwise/java",
  js: "@eslint/js",
  tseslint: "typescript-eslint",
  unicorn: "eslint-plugin-unicorn",
  vue: "eslint-plugin-vue",
  svelte: "eslint-plugin-svelte",
  json: "@eslint/json",
  css: "@eslint/css",
  markdown: "@eslint/markdown",
};

/** The text of a config file, which imports the packages whose presets or parser its entries name. */
export function configOf(...entries: string[]): string {
  const imports = Object.entries(PACKAGES)
    .filter(([name]) => entries.some((entry) => new RegExp(`\\b${name}\\.(?:configs|parser)`).test(entry)))
    .map(([name, source]) => `import ${name} from "${source}";\n`);
  return `import { defineConfig } from "eslint/config";
${imports.join("")}
export default defineConfig(${entries.join(", ")});
`;
}

export const BOTH_PRESETS = ["streamwise.configs.recommended", "java.configs.recommended"];

/** What most projects have: the two usual presets without `files`, and then ours. */
export const USUAL_CONFIG = configOf("js.configs.recommended", "tseslint.configs.recommended", ...BOTH_PRESETS);
