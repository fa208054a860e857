import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../run.ts";
import { CORPUS, folderOf, type Package } from "./packages.ts";

const UNPACKERS = { npm: unpackNpm, "debian-source": unpackDebianSource, "debian-zip": unpackDebianZip };

/** Downloads a package unless its pinned version is there. None of its code or scripts is run. */
export function fetchPackage(entry: Package): void {
  const folder = folderOf(entry);
  const stamp = join(folder, ".pinned");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === entry.version) return;
  console.error(`Fetching ${entry.name} ${entry.version}`);
  const scratch = `${folder}.partial`;
  for (const stale of [folder, scratch]) rmSync(stale, { recursive: true, force: true });
  mkdirSync(join(scratch, "sources"), { recursive: true });
  UNPACKERS[entry.from](entry, scratch);
  renameSync(join(scratch, "sources"), folder);
  rmSync(scratch, { recursive: true });
  writeFileSync(stamp, entry.version);
}

function unpackNpm({ name, version }: Package, scratch: string): void {
  run(scratch, "npm", "pack", "--ignore-scripts", "--silent", `${name}@${version}`);
  untar(scratch, /\.tgz$/);
}

function unpackDebianSource({ name, version }: Package, scratch: string): void {
  run(scratch, "apt-get", ...sourceIndexOptions(), "source", "--download-only", `${name}=${version}`);
  untar(scratch, /\.orig\.tar\.\w+$/);
}

function unpackDebianZip({ name }: Package, scratch: string): void {
  run(scratch, "apt-get", "download", name);
  run(scratch, "dpkg-deb", "--extract", fileIn(scratch, /\.deb$/), "deb");
  const zip = run(scratch, "find", join(scratch, "deb"), "-type", "f", "-name", "src.zip").trim();
  run(join(scratch, "sources"), "jar", "--extract", "--file", zip);
}

function untar(scratch: string, archive: RegExp): void {
  run(scratch, "tar", "-xf", fileIn(scratch, archive), "-C", "sources", "--strip-components=1");
}

function fileIn(folder: string, pattern: RegExp): string {
  const name = readdirSync(folder).find((file) => pattern.test(file));
  if (name === undefined) throw new Error(`Nothing that matches ${pattern} was downloaded into ${folder}.`);
  return name;
}

/** Points apt at a private index of source packages, on the Debian mirror that the system already uses. */
function sourceIndexOptions(): string[] {
  const folder = join(CORPUS, ".apt");
  const places = { "Etc::sourcelist": "sources.list", "Etc::sourceparts": "parts", "State::lists": "lists", Cache: "" };
  const options = Object.entries(places).flatMap(([key, path]) => ["-o", `Dir::${key}=${join(folder, path)}`]);
  if (existsSync(join(folder, ".updated"))) return options;
  const [mirror] = run(CORPUS, "apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian").split("\n");
  if (!mirror) throw new Error("The Java corpus needs a Debian mirror in apt's sources. Run `apt-get update` first.");
  for (const path of ["parts", "lists/partial"]) mkdirSync(join(folder, path), { recursive: true });
  writeFileSync(join(folder, "sources.list"), `deb-src ${mirror} bookworm main\n`);
  run(CORPUS, "apt-get", ...options, "update");
  writeFileSync(join(folder, ".updated"), "");
  return options;
}
