/** The checker's verdicts on generated comparators, against what those comparators really return. */

import { Linter } from "eslint";
import { beforeAll, describe, expect, test } from "vitest";
import * as javaComparators from "../../rules/no-inconsistent-comparator/java/comparators.ts";
import { javaDialect } from "../../rules/no-inconsistent-comparator/java/dialect.ts";
import { scriptDialect } from "../../rules/no-inconsistent-comparator/script/dialect.ts";
import { diagnoseAll, type Diagnosis } from "../../src/analysis/comparators/check.ts";
import type { Comparator, Dialect } from "../../src/analysis/comparators/dialect.ts";
import type { Counterexample } from "../../src/analysis/comparators/laws.ts";
import type { Located } from "../../src/analysis/syntax/view.ts";
import { visitScript } from "../../src/script/language/visit.ts";
import { readSettings } from "../../src/settings.ts";
import * as scriptComparators from "../../rules/no-inconsistent-comparator/script/comparators.ts";
import { jdkRelease } from "../harness/java/tools.ts";
import { parse } from "../java/parse.ts";
import { type Element, elementsFor, generateBodies, print } from "./generate.ts";
import { javaFileOf, keepsContract, runJava, runScript, scriptFileOf, type Signs } from "./run.ts";

const SEED = Number(process.env.SEED ?? 20_261_221);
const COUNT = 300;

type Verdicts = (Diagnosis<Located> | undefined)[];

function verdictsOn<N extends Located>(
  comparators: Comparator<N>[],
  dialectFor: (comparator: Comparator<N>) => Dialect<N>,
): Verdicts {
  return comparators.map((comparator) => diagnoseAll([comparator], dialectFor)[0]) as Verdicts;
}

function checkScript(source: string): Verdicts {
  let verdicts: Verdicts = [];
  const create = (context: Parameters<typeof visitScript>[0]) =>
    visitScript(context, readSettings(), (file) => {
      verdicts = verdictsOn(scriptComparators.comparatorsOf(file), () => scriptDialect(file));
    });
  const config = { plugins: { test: { rules: { probe: { create } } } }, rules: { "test/probe": "error" as const } };
  expect(new Linter().verify(source, config)).toEqual([]);
  return verdicts;
}

function checkJava(source: string): Verdicts {
  const file = parse(source);
  return verdictsOn(javaComparators.comparatorsOf(file), (comparator) => javaDialect(file, comparator));
}

function counterexampleIn(verdict: Verdicts[number]): Counterexample | undefined {
  return verdict && "counterexample" in verdict.defect ? verdict.defect.counterexample : undefined;
}

/** Three real elements with the counterexample's values. A key that was never read may have any. */
function elementsOf({ seen }: Counterexample): Element[] {
  return [0, 1, 2].map((index) => {
    const element: Record<string, unknown> = { x: 1, y: 1, flag: false, nullable: "a", text: "a" };
    for (const [{ name = "" }, values] of seen) {
      const value = values.get(index);
      if (!(name in element) || value === undefined) continue;
      element[name] = value !== null && (name === "nullable" || name === "text") ? String(value) : value;
    }
    return element as unknown as Element;
  });
}

const LANGUAGES = [
  { language: "script", fileOf: scriptFileOf, check: checkScript, run: runScript },
  { language: "java", fileOf: javaFileOf, check: checkJava, run: runJava },
] as const;

for (const { language, fileOf, check, run } of LANGUAGES) {
  describe.skipIf(language === "java" && jdkRelease() < 17 && !process.env.CI)(
    `generated comparators in ${language}`,
    () => {
      let trials: {
        body: string;
        isSound: boolean;
        isReported: boolean;
        counterexample?: Counterexample;
        replayed: Signs;
      }[];

      beforeAll(() => {
        const bodies = generateBodies(SEED, COUNT).map((body) => print(body, language));
        const source = fileOf(bodies);
        const verdicts = check(source);
        expect(verdicts).toHaveLength(COUNT);
        const counterexamples = verdicts.map(counterexampleIn);
        const signs = run(source, [
          ...bodies.map((body, index) => ({ index, elements: elementsFor(body) })),
          ...counterexamples.map((counterexample, index) => ({
            index,
            elements: counterexample ? elementsOf(counterexample) : elementsFor(""),
          })),
        ]);
        trials = bodies.map((body, index) => ({
          body,
          isSound: keepsContract(signs[index]!),
          isReported: !!verdicts[index],
          counterexample: counterexamples[index],
          replayed: signs[COUNT + index]!,
        }));
      });

      test("are sound and broken in fair shares, and break both laws", () => {
        const sound = trials.filter(({ isSound }) => isSound).length;
        expect(Math.min(sound, COUNT - sound)).toBeGreaterThan(COUNT / 5);
        expect(trials.map(({ counterexample }) => counterexample?.law)).toEqual(
          expect.arrayContaining(["swap", "chain"]),
        );
      });

      test("no broken one is passed", () => {
        expect(trials.filter(({ isSound, isReported }) => !isSound && !isReported).map(({ body }) => body)).toEqual([]);
      });

      test("each report has a counterexample that gets the answers it claims, and they break the contract", () => {
        const isReal = ({ counterexample, replayed }: (typeof trials)[number]): boolean =>
          !!counterexample &&
          counterexample.answers.every(({ pair: [a, b], sign }) => replayed[a]![b] === sign) &&
          !keepsContract(replayed);
        expect(trials.filter((trial) => trial.isReported && !isReal(trial)).map(({ body }) => body)).toEqual([]);
      });
    },
  );
}

describe("generated code of any size is checked within the budget", () => {
  const repeat = (count: number, line: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => line(index)).join(" ");

  test.each([
    ["a long sum", `return 0 ${repeat(1500, (i) => `+ (a.k${i} - b.k${i})`)};`],
    ["a long `else if`", `${repeat(400, (i) => `if (a.k${i} != b.k${i}) return a.k${i} - b.k${i}; else`)} return 0;`],
    ["many flags", `${repeat(40, (i) => `if (a.k${i} != b.k${i}) return a.k${i} ? -1 : 1;`)} return 0;`],
    ["a value that doubles at each step", `x = a.k; ${repeat(200, () => "if (x > 1) x = x + x;")} return x - x * b.k;`],
  ])("%s", (_title, body) => {
    expect(checkScript(`list.sort((a, b) => { let x; ${body} });`)).toEqual([undefined]);
    expect(checkJava(`class A { Comparator<E> c = (a, b) -> { int x; ${body} }; }`)).toEqual([undefined]);
  });
});
