import type { Node, Parser, Tree } from "web-tree-sitter";

const MOST_CHARACTERS = 2 * 2 ** 20;

/** Trees live in WASM memory, which no garbage collector frees. So few are kept, and one that is gone is parsed again. */
export class Trees {
  readonly #parser: Parser;
  /** The oldest first. */
  readonly #kept: { readonly tree: Tree; readonly size: number; readonly forget: () => void }[] = [];
  #size = 0;

  constructor(parser: Parser) {
    this.#parser = parser;
  }

  /** A function that gives the root of the text's tree, or a node picked from it. */
  rootOf(text: string, pick = (root: Node): Node => root): () => Node {
    let root: Node | undefined;
    return () => (root ??= pick(this.#parse(text, () => (root = undefined))));
  }

  /** Frees the oldest trees, but never the last `count`, until so many characters are left. */
  free(size: number, count = 0): void {
    while (this.#kept.length > count && (this.#size > size || size === 0)) {
      const oldest = this.#kept.shift()!;
      oldest.forget();
      oldest.tree.delete();
      this.#size -= oldest.size;
    }
  }

  #parse(text: string, forget: () => void): Node {
    this.free(MOST_CHARACTERS, 8);
    const tree = this.#parser.parse(text)!;
    this.#kept.push({ tree, size: text.length, forget });
    this.#size += text.length;
    return tree.rootNode;
  }
}
