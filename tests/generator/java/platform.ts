import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Platform } from "../judge.ts";
import { linterOf, type Plugin } from "../lint.ts";

const RELEASES = ["8", "11", "17"];
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"];
const JAVAC_INSIDES = ["api", "util"].map(
  (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
);
/** As in Worker.java: a batch is one line each way. */
const [UNIT, FIELD, LINE_END] = ["\x01", "\x02", "\x03"];

/** One JVM compiles and runs all batches, in memory. */
export function javaPlatform(plugin: Plugin, rule?: string): Platform {
  const folder = mkdtempSync(join(tmpdir(), "streamwise-fuzz-"));
  const sources = ["Worker", "Batch", "Inputs", "Outcomes"].map((name) => join(import.meta.dirname, `${name}.java`));
  execFileSync("javac", [...QUICK_START.map((flag) => `-J${flag}`), ...JAVAC_INSIDES, "-d", folder, ...sources]);
  const worker = spawn("java", [...QUICK_START, ...JAVAC_INSIDES, "-Xms512m", "-Xmx512m", "-cp", folder, "Worker"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const answers = createInterface(worker.stdout)[Symbol.asyncIterator]();
  const settings = RELEASES.map((name) => ({
    files: [`${name}/*.java`],
    settings: { streamwise: { javaRelease: Number(name) } },
  }));
  const lint = linterOf(plugin, rule, folder, settings);

  return {
    async lint(batch) {
      const results = [];
      for (const { text, flags } of batch) results.push(await lint(text, join(folder, flags, "Main.java")));
      return results;
    },
    async execute(units) {
      if (units.length === 0) return [];
      const fields = units.map(({ text, beside, flags, runs }) => [flags || "17", runs, text + beside].join(FIELD));
      worker.stdin.write(`${fields.join(UNIT).replaceAll("\n", LINE_END)}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error("The JVM has stopped.");
      return value.split(UNIT).map((answer: string) => {
        const [error, ...outcomes] = answer.replaceAll(LINE_END, "\n").split(FIELD);
        return error ? { error } : { outcomes };
      });
    },
    close() {
      worker.stdin.end();
      rmSync(folder, { recursive: true });
    },
  };
}
