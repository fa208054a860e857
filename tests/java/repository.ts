import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

export type Files = Record<string, string | Buffer>;

const scratch = mkdtempSync(join(tmpdir(), "streamwise-repositories-"));
afterAll(() => rmSync(scratch, { recursive: true }));

export function repositoryOf(files: Files): string {
  const root = mkdtempSync(join(scratch, "repository-"));
  for (const [path, text] of Object.entries({ ".git": "", ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}
