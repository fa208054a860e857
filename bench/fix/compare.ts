import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import type { Outcome } from "./check.ts";

/** Compares, byte for byte, what the original and the fixed program wrote into two folders. */
export function compareOutputs(original: string, fixed: string): Omit<Outcome, "covered"> {
  const expected = new Set(globSync("**", { cwd: original, dot: true }));
  const actual = new Set(globSync("**", { cwd: fixed, dot: true }));
  const problems = [...actual].filter((file) => !expected.has(file)).map((file) => `${file} is new`);
  let bytes = 0;
  for (const file of expected) {
    const content = readFileSync(join(original, file));
    bytes += content.length;
    if (!actual.has(file)) problems.push(`${file} is missing`);
    else if (!content.equals(readFileSync(join(fixed, file)))) problems.push(`${file} differs`);
  }
  if (bytes === 0) problems.push("The original wrote nothing to compare with.");
  return { problems, notes: [`${expected.size} files of output compared, ${bytes} bytes`] };
}
