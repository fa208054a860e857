import { medianOf } from "../statistics.ts";
import type javaLint from "./probes/java-lint.ts";
import type javaMemory from "./probes/java-memory.ts";
import type javaParse from "./probes/java-parse.ts";
import type ruleTimes from "./probes/rule-times.ts";
import { measure, repeat, type Row, showRuleTimes, sourcesOf, timesAtMost } from "./row.ts";

const JDK = "openjdk-17-source";
const TIMED_MODULES = ["jdk.compiler", "jdk.javadoc", "jdk.jshell", "java.net.http"];
const MEMORY_LIMIT = 1024;

export const java: Row = (setup) => {
  const job = { plugin: setup.plugin, sources: sourcesOf(JDK, new RegExp(`^(?:${TIMED_MODULES.join("|")})/`)) };
  // `stats` costs time itself, so the times of the rules come from a run of their own.
  const samples = repeat(setup, () => ({
    parse: measure<typeof javaParse>(setup, "java-parse", job),
    lint: measure<typeof javaLint>(setup, "java-lint", job),
    times: measure<typeof ruleTimes>(setup, "rule-times", { ...job, language: "java" }),
  }));
  const parse = medianOf(samples, (sample) => sample.parse);
  const lint = medianOf(samples, (sample) => sample.lint);
  showRuleTimes(
    TIMED_MODULES.join(", "),
    samples.map(({ times }) => times),
  );
  console.log(`The whole lint takes ${Math.round(lint)} ms, and the bare parse ${Math.round(parse)} ms`);
  return [
    timesAtMost("Lint of four JDK modules, against the bare parse", lint / parse, 2),
    timesAtMost("Lint of the whole JDK, against the bare parse", ratioOverWholeJdk(setup), 2),
  ];
};

/** Runs once, as it is long. The engine's warm-up counts for less here than over a few modules. */
function ratioOverWholeJdk(setup: Parameters<Row>[0]): number {
  const job = { plugin: setup.plugin, sources: sourcesOf(JDK) };
  const parse = measure<typeof javaParse>(setup, "java-parse", job);
  const lint = measure<typeof javaLint>(setup, "java-lint", job);
  console.log(`Over the whole JDK they take ${Math.round(lint)} ms and ${Math.round(parse)} ms`);
  return lint / parse;
}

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
