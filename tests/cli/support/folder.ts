import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import type { ESLint } from "eslint";
import { onTestFinished } from "vitest";
import { type Outcome, run, type RunOptions, succeed } from "../../integration/support/run.ts";
import { CHECKOUT } from "../../integration/support/workspace.ts";

export const COMMAND = join(CHECKOUT, "dist/cli/main.js");

type Files = Readonly<Record<string, string | Buffer>>;

/** A user's files, which last as long as the test. */
export class Folder {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "streamwise-cli-")));

  constructor(files: Files = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }));
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), contents);
    }
  }

  path(name: string): string {
    return join(this.root, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  /** Lets a config import the plugin. */
  withPlugin(): this {
    mkdirSync(this.path("node_modules"));
    symlinkSync(CHECKOUT, this.path("node_modules/eslint-plugin-streamwise"));
    return this;
  }

  /** `cwd` is a folder inside this one. */
  streamwise(args: readonly string[] = [], { cwd = ".", ...options }: Partial<RunOptions> = {}): Promise<Outcome> {
    return run(process.execPath, [COMMAND, ...args], { ...options, cwd: this.path(cwd) });
  }

  git(args: readonly string[], { cwd = ".", ...options }: Partial<RunOptions> = {}): Promise<Outcome> {
    return succeed("git", args, { ...options, cwd: this.path(cwd) });
  }

  /** For each file that was linted, its findings as `level rule`. */
  async findings(args: readonly string[] = [], cwd?: string): Promise<Record<string, string[]>> {
    const { stdout, stderr, status } = await this.streamwise(["--format", "json", ...args], { cwd });
    if (status === 2) throw new Error(stderr);
    return Object.fromEntries(
      (JSON.parse(stdout) as ESLint.LintResult[]).map(({ filePath, messages }) => [
        relative(this.root, filePath),
        messages.map(({ severity, ruleId, message }) => `${severity === 2 ? "error" : "warn"} ${ruleId ?? message}`),
      ]),
    );
  }

  async linted(args?: readonly string[], cwd?: string): Promise<string[]> {
    return Object.keys(await this.findings(args, cwd)).sort();
  }
}
