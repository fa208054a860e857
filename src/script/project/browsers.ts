import { join } from "node:path";
import { FileCache, foldersAbove } from "#files";
import { CAUTIOUS_EDITION, editionOfRuntime } from "./editions.ts";
import { fieldsOf, readJson, stringsOf } from "./json.ts";
import { load } from "./tools.ts";

/** To answer these, Browserslist would load a module of the project, or ask the machine. */
const NOT_PLAIN = /extends|config|my_stats|current_node/;

const texts = new FileCache((text) => text);

/** The edition of the oldest browser in any environment of the nearest Browserslist config; without one, `Infinity`. */
export function editionOfBrowsers(path: string): number {
  for (const folder of foldersAbove(path)) {
    const text = texts.get(join(folder, ".browserslistrc")) ?? texts.get(join(folder, "browserslist"));
    try {
      const config =
        text === undefined
          ? readJson(join(folder, "package.json"))?.fields.browserslist
          : load("browserslist").parseConfig(text);
      if (config === undefined) continue;
      return Math.min(...[config, ...Object.values(fieldsOf(config))].map(stringsOf).map(editionOfQueries));
    } catch {
      return CAUTIOUS_EDITION;
    }
  }
  return Infinity;
}

function editionOfQueries(queries: string[]): number {
  const { parse } = load("browserslist");
  const isPlain = (query: string): boolean => parse(query).every(({ type }) => !NOT_PLAIN.test(type));
  const editions = browsersOf(queries.filter(isPlain)).map((browser) => {
    const [name = "", oldestVersion = ""] = browser.split(/[ -]/);
    return editionOfRuntime(name, oldestVersion);
  });
  return Math.min(...editions, queries.every(isPlain) ? Infinity : CAUTIOUS_EDITION);
}

/** Old data names old browsers, which is safe, so Browserslist's warning of it is kept out of ESLint's output. */
function browsersOf(queries: string[]): string[] {
  const wasSilent = "BROWSERSLIST_IGNORE_OLD_DATA" in process.env;
  process.env.BROWSERSLIST_IGNORE_OLD_DATA ??= "1";
  try {
    return load("browserslist")(queries, { path: false, ignoreUnknownVersions: true, mobileToDesktop: true });
  } finally {
    if (!wasSilent) delete process.env.BROWSERSLIST_IGNORE_OLD_DATA;
  }
}
