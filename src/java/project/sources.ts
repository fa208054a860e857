/** The project's other source files, as one linted file and the files that it leads to see them. */

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { FileCache } from "#files";
import { type JavaFile, packageOf, type SourceClass, type Sources } from "#java/syntax";
import { type ClassPlace, linkedClassOf } from "./linking.ts";
import { packageFoldersOf, secondaryFilesOf, sourceRootOf } from "./source-roots.ts";
import { type FileSummary, summaryOf } from "./summary.ts";

/** How many files deep the bodies of calls are followed. */
const FARTHEST_BODY = 8;
const SUMMARIZED_BYTES = 24 * 2 ** 20;

/** The parser, which this room is below. It gives no file for a text that is not valid Java. */
export type Parse = (text: string, sourcesOf: (file: JavaFile) => Sources) => JavaFile | undefined;

export const NO_SOURCES: Sources = { has: () => false, classNamed: () => undefined, distance: 0 };

/** Lives as long as the parser, and keeps the summaries. */
export class SourceReader {
  readonly #parse: Parse;
  readonly #summaries: FileCache<FileSummary>;

  constructor(parse: Parse) {
    this.#parse = parse;
    this.#summaries = new FileCache((text) => {
      // U+FFFD stands for a letter of another encoding, so two names that differ may look alike.
      const file = text.includes("\uFFFD") ? undefined : parse(text, () => NO_SOURCES);
      return file && summaryOf(file);
    }, SUMMARIZED_BYTES);
  }

  sourcesOf(linted: JavaFile, path: string): Sources {
    const summaryAt = remembered((other) => (other === path ? summaryOf(linted) : this.#summaries.get(other)));
    const find = classFinderOf(path, packageOf(linted), summaryAt);
    // A file is opened once for each distance, so that no answer depends on which call led there first.
    const opened = Array.from({ length: FARTHEST_BODY }, () => new Map<FileSummary, JavaFile | undefined>());
    const open = (home: FileSummary, distance: number): JavaFile | undefined => {
      const files = opened[distance];
      if (files?.has(home) === false)
        files.set(
          home,
          this.#parse(home.text, (file) => seenFrom(file, distance + 1)),
        );
      return files?.get(home);
    };
    const seenFrom = (file: JavaFile, distance: number): Sources => ({
      distance,
      has: (name) => find(name) !== undefined,
      classNamed: remembered((name): SourceClass | undefined => {
        const place = find(name);
        return place && place !== "unreadable"
          ? linkedClassOf(file, place, () => open(place.home, distance))
          : undefined;
      }),
    });
    return seenFrom(linted, 0);
  }
}

type Found = ClassPlace | "unreadable" | undefined;

function classFinderOf(
  path: string,
  ownPackage: string,
  summaryAt: (path: string) => FileSummary | undefined,
): (name: string) => Found {
  const root = sourceRootOf(path, ownPackage);

  function foldersOf(packageName: string): string[][] {
    if (packageName === ownPackage && (!root || !ownPackage)) return [[dirname(path)]];
    return root && packageName ? packageFoldersOf(root, packageName) : [];
  }

  function topLevel(name: string, packageName: string, simpleName: string): Found {
    for (const folders of foldersOf(packageName)) {
      const named = folders.map((folder) => join(folder, `${simpleName}.java`)).filter(existsSync);
      const paths = named.length > 0 ? named : folders.flatMap((folder) => secondaryFilesOf(folder, simpleName));
      const homes = paths
        .map(summaryAt)
        .filter((home) => !home || (home.packageName === packageName && home.classes.has(simpleName)));
      const [home] = homes;
      if (home && homes.length === 1) return { name, summary: home.classes.get(simpleName)!, outer: undefined, home };
      if (homes.length > 0) return "unreadable";
    }
    return undefined;
  }

  // By convention the name of a class starts with a capital, and that of a package does not.
  const find: (name: string) => Found = remembered((name) => {
    const [, owner = "", simpleName] = /^(?:(.*)\.)?(\p{Lu}[^.]*)$/u.exec(name) ?? [];
    if (simpleName === undefined) return undefined;
    const outer = find(owner);
    if (!outer) return topLevel(name, owner, simpleName);
    const summary = outer === "unreadable" ? undefined : outer.summary.classes.get(simpleName);
    return summary && outer !== "unreadable" ? { name, summary, outer, home: outer.home } : undefined;
  });
  return find;
}

function remembered<Value>(compute: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}
