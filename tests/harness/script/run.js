import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction, runInNewContext } from "node:vm";
import { show } from "./show.js";

const TIME_LIMIT_MS = 10_000;
const directory = process.argv[2];
const { programs, inputs } = JSON.parse(readFileSync(join(directory, "scripts.json"), "utf8"));
const require = createRequire(import.meta.url);

// A case may drop a promise on purpose.
process.on("unhandledRejection", () => {});

for (const { id, code } of programs) {
  try {
    const load = compileFunction(code, ["exports", "require", "console"]);
    const start = () => inputs.map((input) => outcomeOf(load, input));
    const outcomes = await Promise.all(runInNewContext("start()", { start }, { timeout: TIME_LIMIT_MS }));
    writeFileSync(join(directory, `${id}.outcomes`), outcomes.join("\n"));
  } catch (error) {
    writeFileSync(join(directory, `${id}.error`), `does not run: ${error.message}`);
  }
}

async function outcomeOf(load, input) {
  const inputText = JSON.stringify(input);
  const copy = JSON.parse(inputText);
  const { xs, ys, users, words, k } = copy;
  const names = new Map(Object.entries({ xs, ys, users, words }).map(([name, list]) => [list, name]));
  users.forEach((user, index) => names.set(user, `users[${index}]`));

  const effects = [];
  const log = (...values) => void effects.push(show(values, names));
  const exports = {};
  load(exports, require, { log, warn: log, error: log });

  let result;
  try {
    result = `returns ${show(await exports.run(xs, ys, users, words, k, log), names)}`;
  } catch (error) {
    result = `throws ${error?.constructor.name}`;
  }
  const after = JSON.stringify(copy) === inputText ? "unchanged" : show(copy);
  return `${result}; effects [${effects.join(", ")}]; arguments ${after}`;
}
