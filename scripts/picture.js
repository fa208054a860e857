/** Draws what the command prints for `examples/`, for the README. With `--check`, fails if the picture is out of date. */

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ARGS = ["Orders.java", "orders.ts", "--rule", "no-manual-search,no-constant-predicate"];
const [COLUMN, ROW, MARGIN] = [8.4, 20, 20];
const [BACKGROUND, PLAIN, DIM] = ["#161b22", "#e6edf3", "#8b949e"];

/** @type {Record<string, string>} */
const ATTRIBUTES_BY_CODE = {
  1: 'font-weight="bold"',
  2: `fill="${DIM}"`,
  31: 'fill="#ff7b72"',
  32: 'fill="#56d364"',
  33: 'fill="#e3b341"',
  36: 'fill="#56d4dd"',
};

const root = join(import.meta.dirname, "..");
const path = join(root, "docs/output.svg");

const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, "dist/cli/main.js"), ...ARGS], {
  cwd: join(root, "examples"),
  env: { FORCE_COLOR: "1", COLUMNS: "100" },
  encoding: "utf8",
});
if (status !== 1 || stderr !== "") throw new Error(`The command exited with ${status}: ${stderr}`);

const lines = [`$ streamwise ${ARGS.join(" ")}`, "", ...stdout.trimEnd().split("\n")].map(markupOf);
const longest = Math.max(...lines.map((line) => line.replace(/<.*?>/g, "").replace(/&\w+;/g, "&").length));
const [width, height] = [Math.ceil(longest * COLUMN) + 2 * MARGIN, lines.length * ROW + 2 * MARGIN];
const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="${BACKGROUND}"/>
<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="${PLAIN}">
${lines.map((line, index) => `<text x="${MARGIN}" y="${MARGIN + (index + 0.75) * ROW}" xml:space="preserve">${line}</text>`).join("\n")}
</g>
</svg>
`;

if (!process.argv.includes("--check")) writeFileSync(path, picture);
else if (readFileSync(path, "utf8") !== picture) {
  console.error("docs/output.svg is out of date. Run `npm run docs`.");
  process.exitCode = 1;
}

/**
 * The command closes each colour that it opens, in order, so any other code ends a span.
 * @param {string} line
 */
function markupOf(line) {
  const [first, ...coloured] = line
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .split("\x1b[");
  const spans = coloured.map((part) =>
    part.replace(/^(\d+)m/, (_, code) =>
      code in ATTRIBUTES_BY_CODE ? `<tspan ${ATTRIBUTES_BY_CODE[code]}>` : "</tspan>",
    ),
  );
  return first + spans.join("");
}
