import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { runProbe } from "../probe.ts";
import { run } from "../run.ts";
import { writeFile } from "../workspace.ts";
import type { Language } from "./kind.ts";
import type { default as timeScript, Timing, TimingJob } from "./time-script.ts";

export interface Runtime {
  readonly fileName: string;
  sourceOf(body: string): string;
  /** Gives the program to time. */
  compile(source: string): string;
  /** Uses a fresh process, so that no program runs on code that was optimised for another. */
  time(job: TimingJob): Timing;
}

export function runtimesWith(node: string): Record<Language, Runtime> {
  return { script: scriptRuntime(node), java: JAVA_RUNTIME };
}

function scriptRuntime(node: string): Runtime {
  return {
    fileName: "program.ts",
    sourceOf: (body) =>
      `export function run(items: number[], others: number[], target: number) {\n${indented(body, 2)}\n}\n`,
    compile: (source) => writeFile(`${source}.mjs`, transformSync(readFileSync(source, "utf8"), { loader: "ts" }).code),
    time: (job) => runProbe<typeof timeScript>(join(import.meta.dirname, "time-script.ts"), job, node),
  };
}

const JAVA_RUNTIME: Runtime = {
  fileName: "Program.java",
  sourceOf: (body) => `import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.stream.*;

class Program {
  static Object run(List<Integer> items, List<Integer> others, int target) {
${indented(body, 4)}
  }
}
`,
  compile(source) {
    run(dirname(source), "javac", "-d", ".", source, join(import.meta.dirname, "Harness.java"));
    return dirname(source);
  },
  time({ program, input, warmUpMilliseconds, sampleMilliseconds, samples }) {
    const settings = [warmUpMilliseconds, sampleMilliseconds, samples].map(String);
    // A fold of Stream.concat nests as deep as the input is long.
    const output = run(program, "java", "-Xss256m", "-cp", ".", "Harness", input, ...settings);
    const [result = "", ...times] = output.trim().split("\n");
    return { result, microseconds: times.map(Number) };
  },
};

function indented(body: string, width: number): string {
  const lines = body.replace(/^\n/, "").split("\n");
  const margin = lines[0]!.search(/\S/);
  return lines.map((line) => " ".repeat(width) + line.slice(margin)).join("\n");
}
