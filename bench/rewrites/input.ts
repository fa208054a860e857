import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { scratchPath, writeFile } from "../workspace.ts";

/** A file with `items` and `others`, the same in every run and for both languages. */
export function inputOf(size: number): string {
  const path = scratchPath(`input-${size}.txt`);
  if (existsSync(path)) return path;
  return writeFile(path, [0, size / 2].map((start) => shuffledRange(start, size).join(" ")).join("\n"));
}

function shuffledRange(start: number, length: number): number[] {
  const rankOf = (index: number): number => createHash("sha256").update(`${start} ${index}`).digest().readUInt32BE();
  return Array.from({ length }, (_, index) => ({ value: start + index, rank: rankOf(index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ value }) => value);
}
