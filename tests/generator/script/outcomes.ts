import { createContext, Script } from "node:vm";
import { transform } from "esbuild";
import { show } from "../../harness/script/show.js";
import type { Source } from "../compose.ts";
import { fraction } from "../grammar.ts";
import type { Execution } from "../judge.ts";

const SIZES = [3, 0, 1, 2, 4, 5, 3, 6, 1, 1, 2, 3, 4, 5, 2, 4];
/** The inputs after these have edge values. */
const TAME = 8;
const TIME_LIMIT_MS = 20_000;
const FRACTIONS = SIZES.map((_, input) => Array.from({ length: 101 }, (_, at) => fraction(input, String(at))));

const context = createContext({});
const start = new Script("start()");

/** Runs the units that compile. A unit's `beside` is the list of arguments for its `run`. */
export async function outcomesOf(units: (Source & { runs: boolean; error?: string })[]): Promise<Execution[]> {
  const codes = await Promise.allSettled(units.map((unit) => (unit.error || !unit.runs ? unit.text : stripped(unit))));
  const executions: Execution[] = [];
  for (const [at, { error, runs, extension, beside }] of units.entries()) {
    const code = codes[at];
    if (error || (!runs && extension === "ts")) executions.push({ error });
    else if (code.status === "rejected") executions.push({ error: `syntax: ${code.reason.message}` });
    else executions.push(await execute(`${code.value.replace(/^export /gm, "")}\nreturn [run, ${beside}];`, runs));
  }
  return executions;
}

async function stripped({ text, extension }: Source): Promise<string> {
  return extension === "ts" ? (await transform(text, { loader: "ts" })).code : text;
}

async function execute(code: string, runs: boolean): Promise<Execution> {
  let load;
  try {
    load = new Function("console", "one", "edge", "many", "few", `"use strict";${code}`);
  } catch (error) {
    return { error: `syntax: ${error.message}` };
  }
  if (!runs) return {};
  context.start = () => SIZES.map((_, input) => outcomeOf(load, input));
  try {
    return { outcomes: await Promise.all(start.runInContext(context, { timeout: TIME_LIMIT_MS })) };
  } catch (error) {
    return { outcomes: [`fails with ${error.message}`] };
  }
}

async function outcomeOf(load, input: number): Promise<string> {
  let drawn = 0;
  const one = (...values) => values[Math.floor(FRACTIONS[input][drawn++ % 101] * values.length)];
  const edge = (usual, ...rare) => (input >= TAME && one(true, false, false) ? one(...rare) : usual);
  const many = (make) => Array.from({ length: SIZES[input] }, make);
  const few = (make) => Array.from({ length: one(0, 1, 2) }, make);
  let effects = "";
  const log = (...values) => void (effects += `${show(values)}|`);
  const [run, values] = load({ log }, one, edge, many, few);
  let result;
  try {
    const value = await run(...values);
    const isArgument = typeof value === "object" && value !== null && values.includes(value);
    result = `returns ${isArgument ? "the argument " : ""}${show(called(value))}`;
  } catch (error) {
    result = `throws ${error?.constructor.name}`;
  }
  return `${result}; effects ${effects}; state ${show(values)}`;
}

/** A closure shows what it captured only when it is called. A subclass of Array is told from a plain one. */
function called(value) {
  if (!Array.isArray(value)) return typeof value === "function" ? { gives: value() } : value;
  const elements = Array.prototype.map.call(Object.assign([], value, { length: value.length }), called);
  return value.constructor === Array ? elements : { [value.constructor.name]: elements };
}
