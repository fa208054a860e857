import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished, vi } from "vitest";
import { USER_ENVIRONMENT } from "../../integration/support/run.ts";

/** A command on a real pseudo-terminal, which util-linux's `script` provides. */
export class Terminal {
  static readonly isAvailable = process.platform === "linux";

  /** All that was written to the terminal. */
  screen = "";
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<unknown[]>;
  #read = 0;

  constructor(command: readonly string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
    const line = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
    const args = ["--quiet", "--return", "--command", `stty cols 100 rows 40; exec ${line}`, "/dev/null"];
    this.#child = spawn("script", args, { cwd, env: { ...USER_ENVIRONMENT, SHELL: "/bin/sh", TERM: "xterm", ...env } });
    this.#child.stdout.setEncoding("utf8").on("data", (text: string) => (this.screen += text));
    this.#closed = once(this.#child, "close");
    onTestFinished(() => void this.#child.kill());
  }

  /** Waits for the next question, and gives what was shown since the last. */
  async question(): Promise<string> {
    const end = await vi.waitFor(
      () => {
        const match = /Rewrite \d+\/\d+[^]*?\[q\]\s+quit/.exec(this.screen.slice(this.#read));
        if (!match) throw new Error(`No question came:\n${this.screen.slice(this.#read)}`);
        return this.#read + match.index + match[0].length;
      },
      { timeout: 120_000 },
    );
    const shown = this.screen.slice(this.#read, end);
    this.#read = end;
    return shown;
  }

  press(key: string): void {
    this.#child.stdin.write(key);
  }

  async answer(key: string): Promise<string> {
    const shown = await this.question();
    this.press(key);
    return shown;
  }

  async exitCode(): Promise<unknown> {
    return (await this.#closed)[0];
  }
}
