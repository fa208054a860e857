import { access, constants, readFile, stat } from "node:fs/promises";
import writeFileAtomic from "write-file-atomic";

const WRITE_BITS = 0o222;

/** Replaces a file in one step, with its mode and owner, if it still holds the text that was linted. */
export async function save(path: string, linted: string, text: string): Promise<void> {
  // Renaming asks only the folder's permission, and root needs none.
  if (((await stat(path)).mode & WRITE_BITS) === 0) throw new Error("it is read-only.");
  await access(path, constants.W_OK);
  if (!(await readFile(path)).equals(Buffer.from(linted))) throw new Error("it has changed since it was linted.");
  await writeFileAtomic(path, text);
}
