import { medianOf } from "../statistics.ts";
import type javaLint from "./probes/java-lint.ts";
import type javaMemory from "./probes/java-memory.ts";
import type javaParse from "./probes/java-parse.ts";
import type { Sources } from "./probes/measuring.ts";
import type ruleTimes from "./probes/rule-times.ts";
import { measure, projectsOf, repeat, type Row, type Setup, showRuleTimes, sourcesOf, timesAtMost } from "./row.ts";

const JDK = "openjdk-17-source";
const APPLICATIONS = ["josm", "maven", "zookeeper"];
const MEMORY_LIMIT = 1024;

export function javaApplications(setup: Setup): Sources[] {
  return projectsOf(setup, /\.java$/, APPLICATIONS);
}

export const java: Row = (setup) => {
  const job = { plugin: setup.plugin, projects: javaApplications(setup) };
  if (job.projects.length === 0) return [];
  const samples = repeat(setup, () => ({
    parse: measure<typeof javaParse>(setup, "java-parse", job),
    lint: measure<typeof javaLint>(setup, "java-lint", job),
  }));
  const parse = medianOf(samples, (sample) => sample.parse);
  const lint = medianOf(samples, (sample) => sample.lint);
  // `stats` costs time itself, so the times of the rules come from a run of their own.
  showRuleTimes(job.projects, [measure<typeof ruleTimes>(setup, "rule-times", { ...job, language: "java" })]);
  console.log(`The whole lint takes ${Math.round(lint)} ms, and the bare parse ${Math.round(parse)} ms`);
  return [timesAtMost("Lint of Java, against the bare parse", lint / parse, 1.5)];
};

/** Runs once: it is long, and other work on the machine does not change it much. */
export const memory: Row = (setup) => {
  const sources = sourcesOf(JDK);
  const { peak, wasmAfterLargest, wasmAtEnd } = measure<typeof javaMemory>(setup, "java-memory", {
    plugin: setup.plugin,
    sources,
  });
  const growth = wasmAtEnd - wasmAfterLargest;
  console.log(
    `WASM memory is ${wasmAfterLargest.toFixed(1)} MiB after the largest files, and ${wasmAtEnd.toFixed(1)} MiB after all ${sources.files.length}`,
  );
  return [
    {
      measure: "Peak memory over the whole JDK",
      value: `${Math.round(peak)} MiB`,
      target: `under ${MEMORY_LIMIT} MiB`,
      holds: peak < MEMORY_LIMIT,
    },
    {
      measure: "WASM growth from file to file",
      value: `${growth.toFixed(1)} MiB`,
      target: "none",
      holds: growth === 0,
    },
  ];
};
