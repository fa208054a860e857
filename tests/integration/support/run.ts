import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";

export interface RunOptions {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly input?: string;
}

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** What `npm run` and the test runner add, which a user's shell lacks. The registry's settings stay. */
const ADDED = /^(?:npm_(?:package|lifecycle)_|npm_config_local_prefix$|NODE_PATH$|NODE_ENV$|FORCE_COLOR$)/;

export const USER_ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED.test(name))),
  PATH: process.env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, ""),
  NO_COLOR: "1",
};

export async function run(command: string, args: readonly string[], options: RunOptions): Promise<Outcome> {
  const child = spawn(command, args, { cwd: options.cwd, env: { ...USER_ENVIRONMENT, ...options.env } });
  const exit = new Promise<number | null>((resolve, reject) => child.on("close", resolve).on("error", reject));
  child.stdin.end(options.input);
  const [status, stdout, stderr] = await Promise.all([exit, text(child.stdout), text(child.stderr)]);
  return { status, stdout, stderr };
}

/** Runs a command that must succeed. */
export async function succeed(command: string, args: readonly string[], options: RunOptions): Promise<Outcome> {
  const outcome = await run(command, args, options);
  if (outcome.status === 0) return outcome;
  throw new Error(`${[command, ...args].join(" ")} exited with ${outcome.status}:\n${outcome.stdout}${outcome.stderr}`);
}
