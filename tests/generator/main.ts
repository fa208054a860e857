import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { fuzz, LANGUAGES } from "./fuzz.ts";
import { reportOf } from "./report.ts";

const { values } = parseArgs({
  options: {
    language: { type: "string" },
    count: { type: "string", default: "2000" },
    seed: { type: "string", default: "1" },
    examples: { type: "string", default: "3" },
    rule: { type: "string" },
    replay: { type: "string" },
    build: { type: "string", default: resolve(import.meta.dirname, "../..") },
  },
});

function numberOf(name: keyof typeof values): number | undefined {
  const text = values[name];
  if (text !== undefined && !/^\d+$/.test(text)) throw new Error(`--${name} takes a whole number.`);
  return text === undefined ? undefined : Number(text);
}

const { rule, build } = values;
const numbers = Object.fromEntries((["count", "seed", "examples", "replay"] as const).map((n) => [n, numberOf(n)]));

for (const language of values.language ? [values.language] : Object.keys(LANGUAGES)) {
  if (!Object.hasOwn(LANGUAGES, language)) throw new Error("--language takes java or script.");
  const entry = resolve(build, "dist", language === "java" ? "java.js" : "index.js");
  const { default: plugin } = await import(pathToFileURL(entry).href);
  const onBatch = () => process.stderr.isTTY && process.stderr.write(".");
  const run = await fuzz({ language, plugin, rule, onBatch, ...numbers });
  const replay = `npm run fuzz -- --language ${language}${rule ? ` --rule ${rule}` : ""} --replay`;
  console.log(`\n# ${language}\n\n${reportOf(run, replay)}`);
  const isShort = numbers.replay === undefined && run.fixed < numbers.count;
  if (isShort) console.log(`\nToo few programs got an autofix to reach ${numbers.count}.`);
  if (run.failures > 0 || isShort) process.exitCode = 1;
}
