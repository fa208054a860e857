import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ESLint, Linter } from "eslint";
import streamwise from "../../index.ts";
import typeScriptParser from "../../parser.ts";
import { type Choices, runningRules } from "./choices.ts";
import { javaScriptParser } from "./javascript-parser.ts";
import { PROGRESS_RULE, reportingProgress } from "./progress.ts";

/** All that a thread needs to make ESLint's options, as plain JSON. */
export interface Setup extends Choices {
  readonly root: string;
  readonly hasJava: boolean;
  /** Whether the project's config has the plugin, and so chooses the files, parsers and rules itself. */
  readonly isProjectsOwn: boolean;
  readonly threads?: number;
}

export async function optionsFor(setup: Setup): Promise<ESLint.Options> {
  const { root, config, only, levels, threads = 1 } = setup;
  const running = new Set([...runningRules(setup), PROGRESS_RULE]);
  return {
    cwd: root,
    baseConfig: [
      { rules: Object.fromEntries(only.map((id) => [id, "warn"])) },
      ...(setup.isProjectsOwn ? [] : await presetsFor(setup)),
    ],
    overrideConfigFile: config?.path ?? true,
    overrideConfig: [
      // A comment may be for a rule that does not run here. ESLint would call it unused, and offer to remove it.
      { linterOptions: { reportUnusedDisableDirectives: "off" }, rules: levels },
      reportingProgress,
    ],
    ruleFilter: ({ ruleId }) => running.has(ruleId),
    globInputPaths: false,
    warnIgnored: false,
    // With the cache off, ESLint deletes the cache file. That must not be the project's.
    cacheLocation: join(tmpdir(), `streamwise-${randomUUID()}`),
    ...(threads > 1 && { concurrency: threads }),
  };
}

async function presetsFor({ preset, hasJava }: Setup): Promise<Linter.Config[]> {
  return [
    { ignores: ["!**/node_modules/"] },
    { files: ["**/*.{js,mjs,cjs,jsx}"], languageOptions: { parser: javaScriptParser } },
    { files: ["**/*.{ts,mts,cts,tsx}"], languageOptions: { parser: typeScriptParser } },
    streamwise.configs[preset],
    ...(hasJava ? [(await import("../../java.ts")).default.configs[preset]] : []),
  ];
}
