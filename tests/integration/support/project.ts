import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { ESLint, Linter } from "eslint";
import { inject } from "vitest";
import { type Outcome, run, type RunOptions } from "./run.ts";
import { REVERSE } from "./samples.ts";

export const workspace = inject("workspace");

export type Files = Readonly<Record<string, string>>;

export interface ToolOptions extends Omit<RunOptions, "cwd"> {
  /** The Node binary, where it is not the one that runs the tests. */
  readonly node?: string;
}

export interface Report {
  readonly status: number | null;
  /** By the file's path in the project. */
  readonly results: Readonly<Record<string, ESLint.LintResult>>;
}

/** A user's folder, outside the checkout. */
export class Project {
  readonly folder: string;
  readonly #modules: string;

  private constructor(parent: string, modules?: string) {
    this.folder = mkdtempSync(join(parent, "project-"));
    this.#modules = modules ?? join(this.folder, "node_modules");
    this.write({ "package.json": JSON.stringify({ name: "project", private: true, type: "module" }) });
  }

  /** A project with nothing installed. */
  static empty(): Project {
    return new Project(workspace.root);
  }

  /** A folder with no `package.json`, as a Java project is. */
  static bare(): Project {
    const project = Project.empty();
    rmSync(project.path("package.json"));
    return project;
  }

  /** A project that has the plugin and all the tools. */
  static withTools(files: Files = {}): Project {
    return new Project(workspace.tools, join(workspace.tools, "node_modules")).write(files);
  }

  /** A new project that shares the packages of this one. */
  nested(files: Files): Project {
    return new Project(this.folder, this.#modules).write(files);
  }

  write(files: Files): this {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
    return this;
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** Runs a script of an installed package. */
  tool(script: string, args: readonly string[], { node, ...options }: ToolOptions = {}): Promise<Outcome> {
    return run(node ?? process.execPath, [join(this.#modules, script), ...args], { ...options, cwd: this.folder });
  }

  eslint(args: readonly string[] = [], options?: ToolOptions): Promise<Outcome> {
    return this.tool("eslint/bin/eslint.js", args, options);
  }

  streamwise(args: readonly string[] = [], options?: ToolOptions): Promise<Outcome> {
    return this.tool("eslint-plugin-streamwise/dist/cli/main.js", args, options);
  }

  /** Runs ESLint, which must neither abort nor print a warning. */
  async lint(args: readonly string[] = [], options?: ToolOptions): Promise<Report> {
    const { status, stdout, stderr } = await this.eslint(["--format", "json", ...args], options);
    if (stderr !== "" || (status !== 0 && status !== 1)) throw new Error(`ESLint exited with ${status}:\n${stderr}`);
    const results = JSON.parse(stdout) as ESLint.LintResult[];
    const named = results.map((result) => [relative(this.folder, result.filePath), result] as const);
    return { status, results: Object.fromEntries(named) };
  }
}

/**
 * Each finding in a file as `line:column rule`. One that no rule made, such as a parse error, shows its text.
 * Of our own rules only that of the samples counts, so that a new rule breaks no test.
 */
export function findingsIn({ results }: Report, file: string): string[] {
  const result = results[file];
  if (!result) throw new Error(`${file} was not linted.`);
  const counts = ({ ruleId }: Linter.LintMessage): boolean => ruleId === REVERSE || !ruleId?.startsWith("streamwise/");
  return result.messages.filter(counts).map(describeFinding);
}

function describeFinding({ line, column, ruleId, message }: Linter.LintMessage): string {
  return `${line}:${column} ${ruleId ?? message}`;
}
