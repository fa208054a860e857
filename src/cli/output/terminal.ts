import { getSystemErrorMap } from "node:util";
import picocolors from "picocolors";
import { printable } from "./printable.ts";

export interface Style {
  readonly colors: ReturnType<typeof picocolors.createColors>;
  /** The column at which prose is wrapped. */
  readonly width: number;
}

export function styleOf(stream: NodeJS.WriteStream, hasColor = wantsColor(stream)): Style {
  const width = (stream.isTTY && stream.columns) || Number(process.env.COLUMNS) || Infinity;
  return { colors: picocolors.createColors(hasColor), width };
}

function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return !!stream.isTTY && TERM !== "dumb";
}

/** One line, beside the report. */
export function complain(message: string): void {
  process.stderr.write(`streamwise: ${printable(message.trim().replace(/\s*\n\s*/g, " "))}\n`);
}

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  const reason = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return reason ? `${reason}.` : error.message;
}
