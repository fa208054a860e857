import { relative, sep } from "node:path";
import type { ScriptFile } from "#script/syntax";
import type { LibraryName } from "../../settings.ts";
import { type Fields, fieldsOf } from "./json.ts";
import { declaredRange, type Manifest, manifestsAbove, oldestVersionIn } from "./manifests.ts";

/** The preferred one first, each with the first major version that has all that a rewrite calls. */
const LIBRARIES = [
  ["es-toolkit", 1],
  ["lodash-es", 4],
  ["lodash", 4],
] as const;

const NOT_SHIPPED = /(?:^|\/)(?:tests?|__tests__|e2e)\/|\.(?:test|spec|e2e-spec|stories|bench)\.\w+$/;

/** The libraries that the file's own package depends on and that the file can import, first those that it does. */
export function dependenciesOf(file: ScriptFile, path: string): LibraryName[] {
  const manifests = manifestsAbove(path);
  const own = manifests.find((manifest) => !marksModuleType(manifest));
  if (!own || !isModule(file)) return [];
  const ranges = rangesFor(path, own);
  const isImported = (name: string): boolean => new RegExp(`(?:from |require\\()["']${name}["'/]`).test(file.text);
  const hasTypes = (name: string): boolean =>
    name === "es-toolkit" || !file.isTypeScript || declaredRange(manifests, `@types/${name}`) !== undefined;
  const runsAsEsm = /\.m[jt]s$/.test(path) || (manifests[0]?.fields.type === "module" && !/\.c[jt]s$/.test(path));
  const usable = LIBRARIES.flatMap(([name, major]) => {
    const range = ranges[name];
    const isRecent = typeof range === "string" && (oldestVersionIn(range)?.major ?? major) >= major;
    if (!isRecent || range.startsWith("npm:")) return [];
    return isImported(name) || (hasTypes(name) && (name !== "lodash-es" || runsAsEsm)) ? [name] : [];
  });
  return [...usable.filter(isImported), ...usable.filter((name) => !isImported(name))];
}

/** `{ "type": "module" }` in a folder of a package. */
function marksModuleType({ fields, isWhole }: Manifest): boolean {
  return isWhole && "type" in fields && Object.keys(fields).every((key) => key === "type" || key === "sideEffects");
}

/** An import would turn a plain script into a module, and hide its globals. */
function isModule(file: ScriptFile): boolean {
  const hasModuleSyntax = file.sourceCode.ast.body.some(({ type }) => /^(?:Import|Export|Svelte)/.test(type));
  return hasModuleSyntax || (!file.isTypeScript && /\brequire\(["']/.test(file.text));
}

/** What is sure to be installed wherever the file runs. */
function rangesFor(path: string, { folder, fields }: Manifest): Fields {
  const isShipped = !NOT_SHIPPED.test(relative(folder, path).replaceAll(sep, "/"));
  const peers = Object.entries(fieldsOf(fields.peerDependencies)).filter(
    ([name]) => !fieldsOf(fieldsOf(fields.peerDependenciesMeta)[name]).optional,
  );
  return {
    ...(!isShipped && fieldsOf(fields.devDependencies)),
    ...Object.fromEntries(peers),
    ...fieldsOf(fields.dependencies),
  };
}
