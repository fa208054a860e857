import type { RuleDefinition } from "#rule";
import { noBrokenGuard } from "./no-broken-guard/index.ts";
import { noBrokenSearch } from "./no-broken-search/index.ts";
import { noCheckThenGet } from "./no-check-then-get/index.ts";
import { noConstantPredicate } from "./no-constant-predicate/index.ts";
import { noFirstElementSeed } from "./no-first-element-seed/index.ts";
import { noInconsistentComparator } from "./no-inconsistent-comparator/index.ts";
import { noManualSearch } from "./no-manual-search/index.ts";
import { noMutatingReorder } from "./no-mutating-reorder/index.ts";
import { noNestedScan } from "./no-nested-scan/index.ts";
import { noPipelineSideEffects } from "./no-pipeline-side-effects/index.ts";
import { noQuadraticAccumulation } from "./no-quadratic-accumulation/index.ts";
import { noQueryPerElement } from "./no-query-per-element/index.ts";
import { noSortToReverse } from "./no-sort-to-reverse/index.ts";
import { noStreamReuse } from "./no-stream-reuse/index.ts";
import { noUncheckedResult } from "./no-unchecked-result/index.ts";
import { noUnclosedStream } from "./no-unclosed-stream/index.ts";
import { noUnsafeCollect } from "./no-unsafe-collect/index.ts";
import { noUnsafeReduce } from "./no-unsafe-reduce/index.ts";
import { noUselessNullCheck } from "./no-useless-null-check/index.ts";
import { preferEarlyExit } from "./prefer-early-exit/index.ts";
import { preferMinMax } from "./prefer-min-max/index.ts";
import { preferOnlyElement } from "./prefer-only-element/index.ts";
import { preferPipeline } from "./prefer-pipeline/index.ts";
import { preferShortCircuit } from "./prefer-short-circuit/index.ts";

export const definitions: Readonly<Record<string, RuleDefinition>> = {
  "no-broken-guard": noBrokenGuard,
  "no-broken-search": noBrokenSearch,
  "no-check-then-get": noCheckThenGet,
  "no-constant-predicate": noConstantPredicate,
  "no-first-element-seed": noFirstElementSeed,
  "no-inconsistent-comparator": noInconsistentComparator,
  "no-manual-search": noManualSearch,
  "no-mutating-reorder": noMutatingReorder,
  "no-nested-scan": noNestedScan,
  "no-pipeline-side-effects": noPipelineSideEffects,
  "no-quadratic-accumulation": noQuadraticAccumulation,
  "no-query-per-element": noQueryPerElement,
  "no-sort-to-reverse": noSortToReverse,
  "no-stream-reuse": noStreamReuse,
  "no-unchecked-result": noUncheckedResult,
  "no-unclosed-stream": noUnclosedStream,
  "no-unsafe-collect": noUnsafeCollect,
  "no-unsafe-reduce": noUnsafeReduce,
  "no-useless-null-check": noUselessNullCheck,
  "prefer-early-exit": preferEarlyExit,
  "prefer-min-max": preferMinMax,
  "prefer-only-element": preferOnlyElement,
  "prefer-pipeline": preferPipeline,
  "prefer-short-circuit": preferShortCircuit,
};
