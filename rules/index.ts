import type { RuleDefinition } from "../src/rule/definition.ts";
import { noFirstElementSeed } from "./no-first-element-seed/index.ts";
import { noManualSearch } from "./no-manual-search/index.ts";
import { noSortToReverse } from "./no-sort-to-reverse/index.ts";
import { preferEarlyExit } from "./prefer-early-exit/index.ts";
import { preferOnlyElement } from "./prefer-only-element/index.ts";

export const definitions: Readonly<Record<string, RuleDefinition>> = {
  "no-first-element-seed": noFirstElementSeed,
  "no-manual-search": noManualSearch,
  "no-sort-to-reverse": noSortToReverse,
  "prefer-early-exit": preferEarlyExit,
  "prefer-only-element": preferOnlyElement,
};
