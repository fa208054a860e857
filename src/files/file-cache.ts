import { readFileSync, statSync } from "node:fs";

const LARGEST_FILE = 2 * 1024 * 1024;

interface Entry<Value> {
  readonly stamp: string;
  readonly size: number;
  readonly value: Value | undefined;
}

/**
 * What has been made of some files. Each is checked against the disk whenever it is asked for, since an editor's process
 * lives long. One that is missing or huge, or on which `read` throws, gives `undefined`: its own tool will report it.
 */
export class FileCache<Value> {
  readonly #read: (text: string, path: string) => Value | undefined;
  readonly #capacity: number;
  /** The least recently used first. */
  readonly #entries = new Map<string, Entry<Value>>();
  #size = 0;

  /** The capacity is in bytes of the files that the values were made from. */
  constructor(read: (text: string, path: string) => Value | undefined, capacity = 8 * LARGEST_FILE) {
    this.#read = read;
    this.#capacity = capacity;
  }

  get(path: string): Value | undefined {
    const known = this.#entries.get(path);
    this.#forget(path);
    const { stamp, size } = statusOf(path) ?? {};
    stampsRead?.set(path, stamp);
    if (stamp === undefined || size === undefined || size > LARGEST_FILE) return undefined;
    const entry = known?.stamp === stamp ? known : { stamp, size, value: this.#valueOf(path) };
    this.#entries.set(path, entry);
    this.#size += size;
    for (const oldest of this.#entries.keys()) {
      if (this.#size <= this.#capacity) break;
      this.#forget(oldest);
    }
    return entry.value;
  }

  #forget(path: string): void {
    this.#size -= this.#entries.get(path)?.size ?? 0;
    this.#entries.delete(path);
  }

  #valueOf(path: string): Value | undefined {
    try {
      return this.#read(decode(readFileSync(path)), path);
    } catch {
      return undefined;
    }
  }
}

const ANSWER_LIFETIME_MS = 5000;

let stampsRead: Map<string, string | undefined> | undefined;

/**
 * Keeps the last answer that was worked out from `FileCache`s, until one of its files changes. A file that was only
 * looked for is not watched, so the answer also lasts for a few seconds at most.
 */
export function lastAnswer<Value>(): (question: string, compute: () => Value) => Value {
  let last: { question: string; value: Value; stamps: NonNullable<typeof stampsRead>; since: number } | undefined;
  return (question, compute) => {
    const isRecent = last?.question === question && performance.now() - last.since < ANSWER_LIFETIME_MS;
    if (isRecent && [...last!.stamps].every(([path, stamp]) => statusOf(path)?.stamp === stamp)) return last!.value;
    const stamps = (stampsRead = new Map<string, string | undefined>());
    try {
      last = { question, value: compute(), stamps, since: performance.now() };
      return last.value;
    } finally {
      stampsRead = undefined;
    }
  };
}

function statusOf(path: string): { stamp: string; size: number } | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    return status?.isFile()
      ? { stamp: `${status.ino} ${status.ctimeMs} ${status.size}`, size: status.size }
      : undefined;
  } catch {
    return undefined;
  }
}

/** By its byte order mark, or else as UTF-8. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}
