import { join } from "node:path";
import { Linter } from "eslint";
import { configOf, type Language } from "./config.ts";
import { lintFile, peakMebibytes, type RuleTimes, ruleTimesOf } from "./measuring.ts";

interface Job {
  readonly plugin: string;
  readonly language: Language;
  readonly folder: string;
  readonly warmUp: string;
  readonly file: string;
}

export interface Cost extends RuleTimes {
  readonly whole: number;
  readonly findings: number;
  /** The MiB of heap that the tree, the rules' caches and the messages keep alive. */
  readonly held: number;
  readonly peak: number;
}

/** Cold code would slow the small file most, and flatter the ratio. */
const WARM_UPS = 5;

export default async function oneFile({ plugin, language, folder, warmUp, file }: Job): Promise<Cost> {
  const config = await configOf(plugin, language);
  await ruleTimesOf([{ folder, files: Array<string>(WARM_UPS).fill(warmUp) }], config);
  const linter = new Linter({ cwd: folder });
  // A linter keeps its last tree, and an empty file takes the place of the warm-up's in every cache.
  linter.verify("", config, join(folder, file));
  const before = liveMebibytes();
  const start = performance.now();
  const messages = lintFile(linter, config, join(folder, file));
  const whole = performance.now() - start;
  const held = liveMebibytes() - before;
  const peak = peakMebibytes();
  linter.verify("", config, join(folder, file));
  return { ...(await ruleTimesOf([{ folder, files: [file] }], config)), whole, findings: messages.length, held, peak };
}

function liveMebibytes(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed / 2 ** 20;
}
