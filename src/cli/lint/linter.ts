import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { ESLint } from "eslint";
import { waking } from "../../plugin.ts";
import type { SourceFile } from "../files/list.ts";
import { counted } from "../output/summary.ts";
import { complain } from "../output/terminal.ts";
import type { Choices } from "./choices.ts";
import { optionsFor, type Setup } from "./options.ts";
import { withProgress } from "./progress.ts";
import { filesWithPlugin, rootUnder } from "./project-config.ts";
import { crashOf, resultOf, withOwnFindings } from "./results.ts";

/** Each thread loads and warms up ESLint and the parsers for itself, which less code than this does not repay. */
const BYTES_PER_THREAD = 3_000_000;
const MOST_THREADS = 8;

/** The files of one root, with the ESLint that lints them. */
interface Batch {
  readonly setup: Setup;
  readonly eslint: ESLint;
  readonly files: readonly SourceFile[];
}

export class Linter {
  readonly #batches: readonly Batch[];

  private constructor(batches: readonly Batch[]) {
    this.#batches = batches;
  }

  static async create(listed: readonly SourceFile[], choices: Choices): Promise<Linter> {
    const { config } = choices;
    const files = listed.map((file) => (config ? { ...file, root: rootUnder(config, file) } : file));
    const batches: Batch[] = [];
    for (const root of new Set(files.map((file) => file.root))) {
      const inRoot = files.filter((file) => file.root === root);
      batches.push(await batchOf(inRoot, root, choices));
    }
    const skipped = files.length - batches.reduce((sum, batch) => sum + batch.files.length, 0);
    if (skipped === files.length) throw new Error("No file to lint: the config ignores or leaves out every one.");
    if (skipped > 0) complain(`Skipped ${counted(skipped, "file")} that the config ignores or leaves out.`);
    return new Linter(batches.filter((batch) => batch.files.length > 0));
  }

  lintAll(threads: number | undefined): Promise<ESLint.LintResult[]> {
    // A config may give the rules types, with which they see more than the words show, or settings that must be checked.
    const awake = this.#batches
      .map((batch) => (batch.setup.config ? batch : { ...batch, files: batch.files.filter(wakesAnyRule) }))
      .filter(({ files }) => files.length > 0);
    return withProgress(awake.flatMap(({ files }) => files).length, async () => {
      const results = new Map<string, ESLint.LintResult>();
      for (const batch of awake) {
        for (const result of await lintBatch(batch, threads ?? threadsFor(batch.files)))
          results.set(result.filePath, result);
      }
      return this.#batches.flatMap(({ files }) => files.map(({ path }) => results.get(path) ?? resultOf(path, [])));
    });
  }

  /** What a file's findings would be with another text, which the result holds as `output`. */
  async lintAs(path: string, output: string): Promise<ESLint.LintResult> {
    const { eslint } = this.#batches.find(({ files }) => files.some((file) => file.path === path))!;
    return { ...(await lintText(eslint, path, output)), source: undefined, output };
  }
}

async function batchOf(files: readonly SourceFile[], root: string, choices: Choices): Promise<Batch> {
  const covered = choices.config ? await filesWithPlugin(choices.config, files) : [];
  const isProjectsOwn = covered.length > 0;
  if (isProjectsOwn && choices.preset === "strict") {
    throw new Error("--strict cannot be used with a config that has the plugin. Use `configs.strict` there.");
  }
  const setup = { ...choices, root, isProjectsOwn, hasJava: files.some(({ path }) => path.endsWith(".java")) };
  const eslint = new ESLint(await optionsFor(setup));
  if (!choices.config || isProjectsOwn) return { setup, eslint, files: isProjectsOwn ? covered : files };
  const isIgnored = await Promise.all(files.map(({ path }) => eslint.isPathIgnored(path)));
  return { setup, eslint, files: files.filter((_, index) => !isIgnored[index]) };
}

function wakesAnyRule({ path }: SourceFile): boolean {
  return waking[path.endsWith(".java") ? "java" : "script"].rulesWokenBy(readFileSync(path, "utf8")).size > 0;
}

function threadsFor(files: readonly SourceFile[]): number {
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  return Math.min(Math.floor(bytes / BYTES_PER_THREAD), availableParallelism(), MOST_THREADS);
}

async function lintBatch({ setup, eslint, files }: Batch, threads: number): Promise<ESLint.LintResult[]> {
  const paths = files.map(({ path }) => path);
  try {
    // ESLint has threads from 9.34.
    const runner = threads > 1 && "fromOptionsModule" in ESLint ? await threaded({ ...setup, threads }) : eslint;
    return (await runner.lintFiles(paths)).map(withOwnFindings);
  } catch (error) {
    if (!isCausedByCode(error)) throw error;
    // ESLint gives up on every file when one makes it throw.
    const results: ESLint.LintResult[] = [];
    for (const path of paths) results.push(await lintText(eslint, path, readFileSync(path, "utf8")));
    return results;
  }
}

function threaded(setup: Setup): Promise<ESLint> {
  const url = new URL("./thread-options.js", import.meta.url);
  url.searchParams.set("setup", JSON.stringify(setup));
  return ESLint.fromOptionsModule(url);
}

async function lintText(eslint: ESLint, filePath: string, text: string): Promise<ESLint.LintResult> {
  try {
    const [result] = await eslint.lintText(text, { filePath });
    return withOwnFindings(result!);
  } catch (error) {
    if (!isCausedByCode(error)) throw error;
    return crashOf(filePath, error);
  }
}

/** A rule that cannot even load points to the config, and so would fail on every file. */
function isCausedByCode(error: unknown): error is Error {
  if (!(error instanceof Error) || error.message.startsWith("Error while loading rule")) return false;
  return /Occurred while linting|Maximum call stack/.test(error.message);
}
