import { dirname } from "node:path";
import { formatPatch, structuredPatch } from "diff";
import type { ESLint } from "eslint";
import { contains, nameFrom, repositoryOf, topFolder } from "../files/roots.ts";
import { printableCode } from "../output/printable.ts";
import { complain, styleOf } from "../output/terminal.ts";
import { textOf } from "./rewrites.ts";

/** Prints what turns each file from its first result into its second. */
export function printPatch(before: readonly ESLint.LintResult[], after: readonly ESLint.LintResult[]): void {
  const changes = after.flatMap(({ filePath, output }, index) => {
    const old = textOf(before[index]!);
    return output === undefined || output === old ? [] : [{ filePath, old, output }];
  });
  if (changes.length === 0) return;
  const paths = changes.map(({ filePath }) => filePath);
  const base = baseOf(paths);
  const patches = changes.map(({ filePath, old, output }) => {
    const name = nameFrom(base, filePath);
    const patch = structuredPatch(`a/${name}`, `b/${name}`, old, output, undefined, undefined, { context: 3 });
    // As in git's own patches, a tab marks the end of a name that has spaces.
    return formatPatch({ ...patch, isGit: true }).replace(/^(diff .*\n)(--- a\/.* .*)\n(.*)/, "$1$2\t\n$3\t");
  });
  process.stdout.write(process.stdout.isTTY ? forReading(patches.join("")) : patches.join(""));
  // In a subfolder, `git apply` silently passes over the files that lie outside it.
  if (paths.some((path) => !contains(process.cwd(), path))) complain(`Run \`git apply\` in ${base}`);
}

/** As in `git diff`, names start from the top of the repository. Git takes no name with `..` in it. */
function baseOf(paths: readonly string[]): string {
  const holdsAll = (folder: string): boolean => paths.every((path) => contains(folder, path));
  if (holdsAll(topFolder())) return topFolder();
  let folder = dirname(paths[0]!);
  while (!holdsAll(folder) && dirname(folder) !== folder) folder = dirname(folder);
  return repositoryOf(folder) ?? folder;
}

function forReading(patch: string): string {
  const { colors } = styleOf(process.stdout);
  const paint = (line: string): string => {
    if (/^(?:diff |--- "?a\/|\+\+\+ "?b\/)/.test(line)) return colors.bold(line);
    if (line.startsWith("@")) return colors.cyan(line);
    if (line.startsWith("+")) return colors.green(line);
    return line.startsWith("-") ? colors.red(line) : line;
  };
  return patch.split(/\r?\n/).map(printableCode).map(paint).join("\n");
}
