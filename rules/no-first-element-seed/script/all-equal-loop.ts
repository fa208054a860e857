import { headOf, type Samples, type SampleTest, type Search, variablesOfSamples } from "#analysis/loops";
import { ELEMENT, rootOf, subtreeOf, variableOf } from "#analysis/syntax";
import { quote, rewriteSearch, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { emptinessAt } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { mayRunGetter, typeOf } from "#script/types";
import { searchLanguageOf } from "#script/write";
import type { MessageId } from "../messages.ts";
import { EMPTY_IS_EQUAL, unguardedSample, withoutDeclarations } from "../unguarded-sample.ts";
import { eagerSampleOf, inlineSample } from "./samples.ts";

/** `const sample = xs[0].key; for (const x of xs) if (x.key !== sample) return false;` */
export function* allEqualLoop(
  file: ScriptFile,
  samples: Samples<Node>,
  search: Search<Node>,
): Generator<Finding<MessageId>> {
  const check = samples.allEqualCheckOf(search);
  if (!check) return;
  const { list, tests } = check;
  const { walk } = search;
  const variables = variablesOfSamples(tests);
  const eager = eagerSampleOf(file, samples, list, tests);
  const emptiness = emptinessAt(file, list, walk.node);
  if (emptiness === "callers-check") return;
  const isGuarded = emptiness !== "unchecked";
  const inlined = eager && !isGuarded ? inlineSample(file, samples, list, variables, walk.node) : undefined;
  const isReflexive = tests.every((test) => equalsItself(file, test.key) && isSafeOnFirst(file, test));
  const language = searchLanguageOf(file);
  const rewrite = rewriteSearch(
    { ...language, printer: inlined?.printer ?? language.printer },
    isReflexive ? { ...search, walk: { ...walk, skipped: 0 } } : search,
  );
  if (eager && !isGuarded) {
    yield unguardedSample(
      file,
      { list, sample: eager, method: rewrite?.method ?? "every" },
      rewrite &&
        inlined && {
          ...rewrite,
          edits: withoutDeclarations(file, inlined.moved, rewrite.edits),
          caveats: [EMPTY_IS_EQUAL, ...rewrite.caveats],
        },
    );
  } else if (rewrite) {
    const data = { method: rewrite.method, list: quote(file.textOf(list)) };
    const caveats = [!isGuarded && suggestOnly("An empty list counts as all equal."), ...rewrite.caveats];
    yield { at: headOf(file, walk.node), messageId: "allEqual", data, rewrites: [{ ...rewrite, caveats }] };
  }
}

/** `NaN` does not, nor does an object that is made anew each time. */
function equalsItself(file: ScriptFile, key: Node): boolean {
  const { kind } = typeOf(file, key);
  if (/number|unknown|mixed/.test(kind)) return false;
  return (
    /string|boolean|bigint/.test(kind) ||
    (!!rootOf(file, key) && ![...subtreeOf(file, key)].some((part) => mayRunGetter(file, part)))
  );
}

/** The sample has been read already, or is one step from the element, so a lone element throws nothing new. */
function isSafeOnFirst(file: ScriptFile, { sample, sampled }: SampleTest<Node>): boolean {
  return !!variableOf(file, sampled) || new RegExp(`^${ELEMENT}(?:\\.\\w+)?$`).test(sample.text);
}
