export interface Input {
  readonly folder: string;
  readonly files: readonly string[];
}

export interface ToolJob {
  /** The folder of the package to run. */
  readonly tool: string;
  readonly inputs: readonly Input[];
  readonly output: string;
}
