import { headOf, type Samples, type SampleTest, type Search, variablesOfSamples } from "#analysis/loops";
import { emptinessAt } from "#java/idioms";
import { isPrimitive, type JavaFile, type JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { searchLanguageOf } from "#java/write";
import { quote, rewriteSearch } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { areCheapToRepeat, EMPTY_IS_EQUAL, unguardedSample, withoutDeclarations } from "../unguarded-sample.ts";
import { distinctCall, isExactPrimitive, meansEquals } from "./distinct.ts";
import { isWorthInlining } from "./emptiness.ts";

/** `T sample = xs.get(0).key(); for (X x : xs) if (!x.key().equals(sample)) return false;` */
export function* allEqualLoop(
  file: JavaFile,
  samples: Samples<JavaNode>,
  search: Search<JavaNode>,
): Generator<Finding<MessageId>> {
  const check = samples.allEqualCheckOf(search);
  if (!check) return;
  const { list, tests } = check;
  const { walk } = search;
  const language = searchLanguageOf(file);
  const variables = variablesOfSamples(tests);
  const sample = variables[0]?.initializer;
  const emptiness = emptinessAt(file, list, sample ?? walk.node);
  if (emptiness === "callers-check") return;
  if (!sample || emptiness !== "unchecked") {
    const mayIncludeFirst = tests.every((test) => isReflexive(file, test));
    const rewrite = rewriteSearch(language, mayIncludeFirst ? { ...search, walk: { ...walk, skipped: 0 } } : search);
    if (!rewrite) return;
    const data = { method: rewrite.method, list: quote(list.text) };
    yield { at: headOf(file, walk.node), messageId: "allEqual", data, rewrites: [rewrite] };
    return;
  }
  if (!isWorthInlining(file, list, variables)) return;
  const [only] = tests;
  const isDistinct = only && tests.length === 1 && meansEquals(file, only);
  const rewrite = isDistinct
    ? rewriteSearch(
        {
          ...language,
          test: (_printer, _search, differs) =>
            distinctCall(file, search.statement, list, only.sample.text, !differs, walk.element?.name),
        },
        search,
      )
    : comparesAlikeInline(file, tests, sample) &&
      areCheapToRepeat(file, variables) &&
      rewriteSearch({ ...language, printer: language.printer.inlining(variables) }, search);
  yield unguardedSample(
    file,
    { list, sample, method: isDistinct ? "distinct" : "allMatch" },
    rewrite &&
      samples.serveOnly(variables, [walk.node]) && {
        ...rewrite,
        edits: withoutDeclarations(file, variables, rewrite.edits),
        caveats: [EMPTY_IS_EQUAL, ...rewrite.caveats],
      },
  );
}

/** Whether the first element is sure to agree with itself, and to throw nothing on the way. */
function isReflexive(file: JavaFile, { by, sampled }: SampleTest<JavaNode>): boolean {
  return by === "operator" && isExactPrimitive(typeOf(file, sampled)) && file.expressionOf(sampled).kind === "variable";
}

/** A primitive variable unboxes the sample. Without it, `==` may compare two boxes. */
function comparesAlikeInline(file: JavaFile, tests: readonly SampleTest<JavaNode>[], sample: JavaNode): boolean {
  const comparesPrimitives = tests.some(({ by, sampled }) => by === "operator" && isPrimitive(typeOf(file, sampled)));
  if (!comparesPrimitives) return true;
  const mayBeBoxed = /java/.test(typeOf(file, sample)?.name ?? "java");
  return !mayBeBoxed && tests.every(({ key }) => isPrimitive(typeOf(file, key)));
}
