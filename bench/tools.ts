import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "./run.ts";
import { WORK, writeFile } from "./workspace.ts";

export const NODE_VERSION = "22.23.3";
export const UNICORN_VERSION = "81.0.2";

/** The rules of unicorn that look at what ours do: searches, sorts, folds, loops and pipelines. */
export const UNICORN_RULES = [
  "no-array-concat-in-loop",
  "no-array-front-mutation",
  "no-array-reduce",
  "no-array-reverse",
  "no-array-sort",
  "no-array-sort-for-min-max",
  "no-boolean-sort-comparator",
  "no-for-each",
  "no-for-loop",
  "no-loop-iterable-mutation",
  "no-useless-iterator-to-array",
  "prefer-array-find",
  "prefer-array-flat-map",
  "prefer-array-index-of",
  "prefer-array-last-methods",
  "prefer-array-some",
  "prefer-includes",
  "prefer-object-from-entries",
  "prefer-set-has",
];

export interface Tools {
  /** The path of a Node that unicorn supports. Every measure runs on it. */
  readonly node: string;
  /** The URL of unicorn's entry. */
  readonly unicorn: string;
}

export function installTools(): Tools {
  const folder = join(WORK, `node-${NODE_VERSION}-unicorn-${UNICORN_VERSION}`);
  const manifest = join(folder, "package.json");
  const stamp = join(folder, ".installed");
  if (!existsSync(stamp)) {
    console.error(`Installing Node ${NODE_VERSION} and eslint-plugin-unicorn ${UNICORN_VERSION}`);
    const dependencies = { node: NODE_VERSION, "eslint-plugin-unicorn": UNICORN_VERSION };
    writeFile(manifest, JSON.stringify({ private: true, dependencies }));
    // Without peers of its own, unicorn uses this project's ESLint, and its import is not charged for a second one.
    run(folder, "npm", "install", "--legacy-peer-deps", "--no-audit", "--no-fund");
    writeFile(stamp, "");
  }
  return {
    node: join(folder, "node_modules", "node", "bin", "node"),
    unicorn: pathToFileURL(createRequire(manifest).resolve("eslint-plugin-unicorn")).href,
  };
}
