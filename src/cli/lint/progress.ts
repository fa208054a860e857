import { BroadcastChannel } from "node:worker_threads";
import type { Linter, Rule } from "eslint";

const CHANNEL = "streamwise-progress";
const CLEAR_LINE = "\r\x1b[K";
const MILLISECONDS_BETWEEN_DRAWS = 100;

export const PROGRESS_RULE = "streamwise-command/progress";

let sender: BroadcastChannel | undefined;

const progress: Pick<Rule.RuleModule, "create"> = {
  create({ physicalFilename }) {
    sender ??= new BroadcastChannel(CHANNEL).unref();
    sender.postMessage(physicalFilename);
    return {};
  },
};

/** ESLint tells nothing until it has finished, so a rule that reports nothing announces each file, from any thread. */
export const reportingProgress: Linter.Config = {
  plugins: { "streamwise-command": { rules: { progress } } },
  rules: { [PROGRESS_RULE]: "warn" },
};

/** On a terminal, counts the files in one line for as long as the work takes. */
export async function withProgress<Result>(total: number, work: () => Promise<Result>): Promise<Result> {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return work();
  const seen = new Set<string>();
  let drawnAt = 0;
  const draw = (): void => {
    if (Date.now() - drawnAt < MILLISECONDS_BETWEEN_DRAWS) return;
    drawnAt = Date.now();
    process.stderr.write(`${CLEAR_LINE}Linting ${seen.size}/${total}`);
  };
  const receiver = new BroadcastChannel(CHANNEL);
  receiver.onmessage = (event) => {
    seen.add((event as { data: string }).data);
    draw();
  };
  draw();
  try {
    return await work();
  } finally {
    receiver.close();
    process.stderr.write(CLEAR_LINE);
  }
}
