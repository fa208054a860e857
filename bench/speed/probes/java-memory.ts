import { statSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import { sum } from "../../statistics.ts";
import { configOf } from "./config.ts";
import { lintFile, peakMebibytes, type Sources } from "./measuring.ts";

interface WasmMemory {
  readonly buffer: ArrayBuffer;
}

declare const WebAssembly: { Memory: new (descriptor: object) => WasmMemory };

/** In MiB. */
interface Usage {
  readonly peak: number;
  readonly wasmAfterLargest: number;
  readonly wasmAtEnd: number;
}

/** WASM memory has to grow until it fits the largest tree, so these go first. Growth after them is a leak. */
const LARGEST_FILES = 50;

export default async function javaMemory({ plugin, sources }: { plugin: string; sources: Sources }): Promise<Usage> {
  const wasmMebibytes = watchWasm();
  const config = await configOf(plugin, "java");
  const linter = new Linter({ cwd: sources.folder });
  const paths = sources.files.map((file) => join(sources.folder, file));
  for (const path of largestOf(paths)) lintFile(linter, config, path);
  const wasmAfterLargest = wasmMebibytes();
  if (wasmAfterLargest === 0) throw new Error("The parser's WASM memory was not seen.");
  for (const path of paths) lintFile(linter, config, path);
  return { peak: peakMebibytes(), wasmAfterLargest, wasmAtEnd: wasmMebibytes() };
}

function largestOf(paths: readonly string[]): string[] {
  const bySize = paths.map((path) => ({ path, size: statSync(path).size })).sort((a, b) => b.size - a.size);
  return bySize.slice(0, LARGEST_FILES).map(({ path }) => path);
}

/** web-tree-sitter does not expose its memory, so it is caught as it is made. */
function watchWasm(): () => number {
  const memories: WasmMemory[] = [];
  WebAssembly.Memory = class extends WebAssembly.Memory {
    constructor(descriptor: object) {
      super(descriptor);
      memories.push(this);
    }
  };
  return () => sum(memories.map(({ buffer }) => buffer.byteLength)) / 2 ** 20;
}
