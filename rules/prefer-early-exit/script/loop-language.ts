import { callOn } from "#analysis/syntax";
import { type Caveats, quote, suggestOnly } from "#rewrite";
import { effectsOfWalking } from "#script/effects";
import { mayOnlyHaveForEach, samplesOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import { forEachAsLoop, searchLanguageOf } from "#script/write";
import type { LoopLanguage } from "../settled-loop.ts";

export function loopLanguageOf(file: ScriptFile): LoopLanguage<Node> {
  return {
    ...searchLanguageOf(file),
    samples: samplesOf(file),
    caveatsOfStopping: (source) => caveatsOfStopping(file, source),
    asLoop: forEachAsLoop.bind(undefined, file),
  };
}

function caveatsOfStopping(file: ScriptFile, source: Node): Caveats | undefined {
  const { kind } = typeOf(file, source);
  if (kind === "object" || (kind === "iterator" && effectsOfWalking(file, source).length > 0)) return undefined;
  if (callOn(file, source)?.name === "forEach" && mayOnlyHaveForEach(file, source)) return undefined;
  const isView = file.library.is(file.callOf(source), "view") && kind === "iterator";
  const isCollection = isView || !/unknown|iterable|mixed/.test(kind);
  return isCollection
    ? []
    : [suggestOnly(`This assumes that \`${quote(file.textOf(source))}\` is a collection, not a generator.`)];
}
