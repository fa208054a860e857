import type { BuiltIn } from "#script/library";
import { editionOfBrowsers } from "./browsers.ts";
import { libPartOf } from "./compilation.ts";
import { CAUTIOUS_EDITION, editionOfRuntime, ES5, USUAL_EDITION } from "./editions.ts";
import { fieldsOf } from "./json.ts";
import { type Manifest, manifestsAbove, oldestVersionIn } from "./manifests.ts";
import type { Tsconfig } from "./tsconfig-search.ts";

export interface Target {
  /** The year of the newest syntax that a rewrite may use. */
  readonly syntax: number;
  has(builtIn: BuiltIn): boolean;
  /** Whether the compiler lets a spread or `for…of` read what is not an array. */
  readonly iterates: boolean;
  /** The project shows no target, and the file is written in ES5. */
  readonly isByHabit: boolean;
}

/** The lowest that a file's tsconfigs, its packages' `engines`, its browsers and the parser's edition show. */
export function targetOf(path: string, tsconfigs: readonly Tsconfig[], parsed: number, isEs5: boolean): Target {
  const node = Math.min(...manifestsAbove(path).map(editionOfEngines));
  const shown = Math.min(node, editionOfBrowsers(path));
  const isByHabit = isEs5 && shown === Infinity && tsconfigs.length === 0;
  const runtime = isByHabit ? ES5 : Math.min(shown, parsed);
  const hasIn = (tsconfig: Tsconfig, builtIn: BuiltIn): boolean => {
    const { builtIns, libs, isSure, isWhole } = tsconfig;
    const isDeclared = builtIn.since <= builtIns || libs.includes(libPartOf(builtIn));
    // `engines` of a browser application is about its tools, so it shows a new runtime only where `lib` rules browsers out.
    const runsOnNode = Number.isFinite(node) && libs.length > 0 && !libs.some((lib) => /^(?:dom|webworker)/.test(lib));
    const showsRuntime = isSure && isWhole && (Number.isFinite(builtIns) || runsOnNode);
    return isDeclared && (builtIn.since <= USUAL_EDITION || showsRuntime);
  };
  return {
    syntax: Math.min(runtime, USUAL_EDITION, ...tsconfigs.map(({ syntax }) => syntax)),
    has: (builtIn) =>
      builtIn.since <= runtime &&
      (tsconfigs.length > 0 ? tsconfigs.every((each) => hasIn(each, builtIn)) : builtIn.since <= USUAL_EDITION),
    iterates: tsconfigs.every(({ iterates }) => iterates),
    isByHabit,
  };
}

function editionOfEngines({ fields, isWhole }: Manifest): number {
  const oldest = oldestVersionIn(fieldsOf(fields.engines).node);
  if (oldest) return editionOfRuntime("node", oldest.version);
  return isWhole ? Infinity : CAUTIOUS_EDITION;
}
