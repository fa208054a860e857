#!/usr/bin/env node
import module from "node:module";
import { readArguments } from "./arguments.ts";
import { complain, describeError } from "./output/terminal.ts";

// From Node 22, compiled code is kept between runs.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();

// A reader that has seen enough, such as `head`, changes neither the work nor the exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    if (stream === process.stdout) complain(`Cannot write the output: ${describeError(error)}`);
    process.exit(2);
  });
}

// ESLint's advice on its own flags and on `.eslintignore` is of no use to someone who runs this command.
const printers = process.listeners("warning");
process.removeAllListeners("warning").on("warning", (warning) => {
  if (!warning.name.startsWith("ESLint")) for (const print of printers) print(warning);
});

try {
  const call = readArguments(process.argv.slice(2));
  if (call?.command === "explain") (await import("./explain.ts")).explain(call.rule);
  else if (call) process.exitCode = await (await import("./check.ts")).check(call);
} catch (error) {
  complain(describeError(error));
  process.exitCode = 2;
}
