import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };

const FORMATS = ["text", "json", "sarif", "github"] as const;

export type Format = (typeof FORMATS)[number];

export interface CheckCall {
  readonly command: "check";
  readonly paths: readonly string[];
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly review?: boolean;
  readonly suggestions?: readonly string[];
  readonly strict?: boolean;
  readonly rule?: readonly string[];
  /** `true` stands for the config that ESLint would find. */
  readonly config?: string | true;
  readonly maxWarnings?: number;
  readonly format: Format;
  readonly concurrency?: number;
}

interface ExplainCall {
  readonly command: "explain";
  readonly rule: string | undefined;
}

/** What was asked for, or nothing where the help or the version was the whole answer. */
export function readArguments(args: readonly string[]): CheckCall | ExplainCall | undefined {
  const program = describeCommand();
  try {
    program.parse(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    throw new Error(
      error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase()),
      { cause: error },
    );
  }
  const [first, rule, ...others] = program.args;
  if (first === "explain") {
    if (others.length > 0) throw new Error("`explain` takes one rule.");
    return { command: "explain", rule };
  }
  const call = { ...program.opts<CheckCall>(), command: "check" as const, paths: program.args };
  if (call.suggestions && !call.fix && !call.diff) throw new Error("--suggestions needs --fix or --diff.");
  if (call.review && !(process.stdin.isTTY && process.stdout.isTTY)) {
    throw new Error("--review needs a terminal. Without one, use --diff to see the rewrites.");
  }
  return call;
}

function describeCommand(): Command {
  return new Command("streamwise")
    .usage("[options] [paths...]\n       streamwise explain [rule]")
    .description(
      "Finds misused streams, array pipelines and loops in Java, TypeScript and JavaScript. `explain` prints a rule's page, or lists the rules.",
    )
    .argument("[paths...]", "files, folders or globs (default: the current folder)")
    .optionsGroup("Rewriting:")
    .addOption(new Option("--diff", "print the fixes as a patch, and write nothing").conflicts(["fix", "format"]))
    .addOption(new Option("--review", "take or skip each fix and suggestion").conflicts(["fix", "diff", "format"]))
    .option("--fix", "apply the fixes, which keep what the code does")
    .option("--suggestions <rule|all>", "with --fix or --diff, also take these rules' first suggestions", asList)
    .optionsGroup("Rules:")
    .option("--strict", "use the strict preset: every rule, as an error")
    .option("--rule <rule[:level]>", "run only this rule; with a level (off, warn or error), just set it", asList)
    .option("--config [file]", "use this ESLint config, or the nearest one")
    .optionsGroup("Running:")
    .addOption(new Option("--format <format>", "the form of the report").choices(FORMATS).default("text"))
    .option("--max-warnings <count>", "exit with 1 if there are more warnings", wholeNumberFrom(-1))
    .option("--concurrency <threads>", "how many threads lint (default: by the amount of code)", wholeNumberFrom(1))
    .version(manifest.version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .configureOutput({ outputError() {} })
    .exitOverride();
}

function asList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(",").map((item) => item.trim())];
}

function wholeNumberFrom(least: number): (value: string) => number {
  return (value) => {
    if (/^-?\d+$/.test(value) && Number(value) >= least) return Number(value);
    throw new InvalidArgumentError(`It must be a whole number from ${Math.max(least, 0)} up.`);
  };
}
