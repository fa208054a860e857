/** Whether a file is a copy of someone else's library, which its project does not edit. */

import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { lyingIn } from "#analysis/syntax";
import { foldersAbove } from "#files";
import { manifestsAbove } from "#script/project";
import type { ScriptFile } from "#script/syntax";
import { proseOf } from "./generated-header.ts";

const FOREIGN_FOLDER = /(?:^|[\\/])(?:third[_-]party|bower_components)[\\/]/;
const EXTERNALS = /(?:^|[\\/])externals[\\/]/;
const SHELF = /^(?:libs?|deps|external)$/;
const LICENCE_FILES = ["LICENSE", "LICENSE.md", "LICENSE.txt", "COPYING"];
const VENDOR_FOLDER = /(?:^|[\\/])vendor[\\/]/;

/** `Chart Kit v1.2.3`, or a version with the address that it was taken from. */
const RELEASE =
  /^(?:@license |@preserve )?(?!(?:version|since|copyright|as|for|in|from|requires?|needs)\b)[a-z][\w.-]*(?: [\w.-]+){0,4} v?\d+\.\d+\.\d+(?![.\d])|^v\d+\.\d+\.\d+\W+https?:/i;
const LICENCE = /\blicen[cs]e|\bcopyright\b|\(c\)|©/i;
const IMPORTS_NEIGHBOUR = /(?:\bfrom |\brequire\()["']\.\.?\//;
const FEWEST_MINIFIED = 10;
const UMD = /\bdefine\.amd\b/g;
const BUNDLER = /\bfunction __webpack_require__\(|^var __commonJS\w* =|^require\.modules = \{/gm;

/** `path` starts at the working folder. Code that speaks of vendors has a `vendor` folder for its own reasons. */
export function isInVendorFolder(path: string, text: string): boolean {
  return FOREIGN_FOLDER.test(path) || (VENDOR_FOLDER.test(path) && !/vendor(?!ed)/i.test(text));
}

/** A `.js` file with a library's folder, banner or wrapper, unless the package around it is that library. */
export function isLibraryCopy(file: ScriptFile, relativePath: string): boolean {
  const { path } = file;
  if (!/\.[cm]?js$/.test(path)) return false;
  if (isBundle(file) || isMinified(file) || EXTERNALS.test(relativePath) || hasOwnLicence(path)) return true;
  const title = bannerOf(file) ?? (hasUmdWrapper(file) ? basename(path) : undefined);
  if (title === undefined) return false;
  const letters = (text: string): string => text.toLowerCase().replace(/^@[\w-]+\/|\.[cm]?js\b|[^a-z]/g, "");
  const own = manifestsAbove(path)[0]?.fields.name;
  return typeof own !== "string" || letters(own) !== letters(title.replace(/^@\w+ | v?\d+\.\d.*/g, ""));
}

/** The line that opens a leading comment with a name and a version. */
function bannerOf({ text, comments, sourceCode }: ScriptFile): string | undefined {
  const leading = lyingIn(comments, { range: [0, sourceCode.ast.body[0]?.range[0] ?? 0] });
  const title = leading
    .map((comment) => proseOf(text, [comment]).trim().split("\n")[0]!)
    .find((line) => RELEASE.test(line));
  if (title === undefined || IMPORTS_NEIGHBOUR.test(text)) return undefined;
  const isKept = leading.some(({ range }) => text.startsWith("/*!", range[0]));
  return isKept || LICENCE.test(proseOf(text, leading)) ? title : undefined;
}

function hasUmdWrapper(file: ScriptFile): boolean {
  const wrapper = file.sourceCode.ast.body.find(({ range }) => range[1] - range[0] > file.text.length / 2);
  return wrapper?.type === "ExpressionStatement" && file.nodesAt(UMD, "MemberExpression").length > 0;
}

/** A bundler's own source has the same words, in strings. */
function isBundle({ text, sourceCode }: ScriptFile): boolean {
  return [...text.matchAll(BUNDLER)].some(({ index }) => sourceCode.getTokenByRangeStart(index));
}

/** `libs/kit/LICENSE` with no `package.json` beside it: a package of the project's own would have both. */
function hasOwnLicence(path: string): boolean {
  if (!path.split(/[\\/]/).some((name) => SHELF.test(name))) return false;
  for (const folder of foldersAbove(path)) {
    const has = (name: string): boolean => existsSync(join(folder, name));
    if (has("package.json") || has(".git")) return false;
    if (SHELF.test(basename(dirname(folder))) && LICENCE_FILES.some(has)) return true;
  }
  return false;
}

/** A minifier's `!0` and `!1` stay when its output is formatted again. */
function isMinified({ text }: ScriptFile): boolean {
  return (text.match(/(?:[=:(,]|\breturn) ?![01][,;)}]/g)?.length ?? 0) >= FEWEST_MINIFIED;
}
