import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { medianOf } from "../statistics.ts";
import type importTime from "./probes/import-time.ts";
import type ruleTimes from "./probes/rule-times.ts";
import type typedRun from "./probes/typed-run.ts";
import { measure, percentAtMost, projectsOf, repeat, type Row, showRuleTimes, timeIn } from "./row.ts";
import { UNICORN_RULES } from "../tools.ts";

const TYPESCRIPT = /\.tsx?$/;
const APPLICATION = "tldraw";
/** This one needs few other packages, which the corpus lacks, so its types resolve. */
const TYPED_APPLICATION = "matrix-js-sdk";
/** An import is short, and so needs more samples. */
const IMPORTS_PER_REPEAT = 5;

export const untyped: Row = (setup) => {
  const projects = projectsOf(setup, TYPESCRIPT, [APPLICATION]);
  if (projects.length === 0) return [];
  const job = { plugin: setup.plugin, language: "script" as const, projects };
  const samples = repeat(setup, () => measure<typeof ruleTimes>(setup, "rule-times", job));
  showRuleTimes(projects, samples);
  const unicorn = { url: setup.unicorn, rules: UNICORN_RULES };
  const beside = measure<typeof ruleTimes>(setup, "rule-times", { ...job, unicorn });
  const ofUnicorn = Math.round((100 * timeIn("streamwise", beside)) / timeIn("unicorn", beside));
  console.log(
    `In one run beside ${UNICORN_RULES.length} collection rules of unicorn, ours take ${ofUnicorn}% of their time`,
  );
  const ofParse = medianOf(samples, (times) => timeIn("streamwise", times) / times.parse);
  return [percentAtMost("Rules on TypeScript, of the parse time", ofParse, 0.06)];
};

export const typed: Row = (setup) =>
  projectsOf(setup, TYPESCRIPT, [TYPED_APPLICATION]).map((sources) => {
    const pairs = repeat(setup, () => ({
      trivial: measure<typeof typedRun>(setup, "typed-run", { sources }),
      strict: measure<typeof typedRun>(setup, "typed-run", { sources, plugin: setup.plugin }),
    }));
    const trivial = medianOf(pairs, (pair) => pair.trivial.whole);
    const strict = medianOf(pairs, (pair) => pair.strict.whole);
    showRuleTimes(
      [sources],
      pairs.map((pair) => pair.strict),
    );
    console.log(`The whole run takes ${Math.round(strict)} ms, and ${Math.round(trivial)} ms with one trivial rule`);
    return percentAtMost(`Typed run of ${basename(sources.folder)}, above one trivial rule`, strict / trivial - 1, 0.1);
  });

export const importing: Row = (setup) => {
  const entry = pathToFileURL(join(setup.plugin, "dist", "index.js")).href;
  const pairs = repeat({ ...setup, repeats: setup.repeats * IMPORTS_PER_REPEAT }, () => ({
    ours: measure<typeof importTime>(setup, "import-time", entry),
    unicorn: measure<typeof importTime>(setup, "import-time", setup.unicorn),
  }));
  const ours = medianOf(pairs, (pair) => pair.ours);
  const unicorn = medianOf(pairs, (pair) => pair.unicorn);
  console.log(`Importing the root entry takes ${ours.toFixed(1)} ms, and unicorn ${unicorn.toFixed(1)} ms`);
  return [percentAtMost("Import of the root entry, of unicorn's", ours / unicorn, 0.5)];
};
