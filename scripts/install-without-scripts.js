import { execSync } from "node:child_process";

/**
 * The flags also undo what an enclosing npm command, such as `npm pack --dry-run`, passes down in the environment.
 * @param {string} directory
 */
export function installWithoutScripts(directory) {
  execSync("npm ci --prefix . --ignore-scripts --no-bin-links --no-audit --no-fund --no-dry-run --no-global", {
    cwd: directory,
    stdio: ["ignore", "ignore", "inherit"],
  });
}
