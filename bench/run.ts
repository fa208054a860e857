import { execFileSync } from "node:child_process";

/** Runs a program to its end and gives what it printed. Throws, with its error output, if it fails. */
export function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30, stdio: ["ignore", "pipe", "pipe"] });
}
