import type { Node } from "web-tree-sitter";
import type { Range } from "../analysis/view.ts";

/** A file's parse. The parser keeps one tree at a time, so `root` is a new object once the file is parsed again. */
export interface Syntax {
  readonly text: string;
  /** The text that the parser read: as long as `text`, with plain line ends and no Unicode escapes. */
  readonly normalizedText: string;
  readonly root: Node;
}

/**
 * A named node of the grammar of tree-sitter-java-orchard. Nodes are made a level at a time, when first asked for,
 * and only once: they compare by identity.
 */
export class JavaNode {
  readonly type: string;
  readonly range: Range;
  readonly parent: JavaNode | undefined;
  readonly #syntax: Syntax;
  readonly #namedIndex: number;
  #parsed: Node;
  #children: readonly JavaNode[] | undefined;
  #fields: Record<string, JavaNode | null> | undefined;
  #operator: string | undefined;

  constructor(syntax: Syntax, parsed: Node, parent?: JavaNode, namedIndex = 0) {
    this.type = parent ? parsed.type : "CompilationUnit";
    this.range = parent ? [parsed.startIndex, parsed.endIndex] : [0, syntax.text.length];
    this.parent = parent;
    this.#syntax = syntax;
    this.#namedIndex = namedIndex;
    this.#parsed = parsed;
  }

  get text(): string {
    return this.#syntax.text.slice(this.range[0], this.range[1]);
  }

  /** The named children, without comments. */
  get children(): readonly JavaNode[] {
    return (this.#children ??= this.#live()
      .namedChildren.map((child, index) => new JavaNode(this.#syntax, child, this, index))
      .filter(({ type }) => type !== "line_comment" && type !== "block_comment"));
  }

  /** The operator of a unary, binary, update or assignment expression. */
  get operator(): string | undefined {
    if (this.type === "update_expression") {
      this.#operator ??= this.#live().children.find((child) => !child.isNamed)?.type;
    } else if (/^(?:binary|unary|assignment)_expression$/.test(this.type)) {
      this.#operator ??= this.#live().childForFieldName("operator")?.type;
    }
    return this.#operator;
  }

  field(name: string): JavaNode | undefined {
    const fields = (this.#fields ??= {});
    if (fields[name] === undefined) {
      const child = this.#live().childForFieldName(name);
      fields[name] = (child && this.childAt(child.startIndex)) ?? null;
    }
    return fields[name] ?? undefined;
  }

  fields(name: string): JavaNode[] {
    return this.#live()
      .childrenForFieldName(name)
      .flatMap((child) => this.childAt(child.startIndex) ?? []);
  }

  childOfType(type: string): JavaNode | undefined {
    return this.children.find((child) => child.type === type);
  }

  /** The child that covers the character at an offset of the file. */
  childAt(offset: number): JavaNode | undefined {
    const { children } = this;
    let low = 0;
    let high = children.length - 1;
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const child = children[middle]!;
      if (offset < child.range[0]) high = middle - 1;
      else if (offset >= child.range[1]) low = middle + 1;
      else return child;
    }
    return undefined;
  }

  /** The parser's node in the tree that is now in memory. */
  #live(): Node {
    const { root } = this.#syntax;
    if (this.#parsed.tree === root.tree) return this.#parsed;
    const stale: JavaNode[] = [this];
    for (let node = this.parent; node && node.#parsed.tree !== root.tree; node = node.parent) stale.push(node);
    for (const node of stale.reverse()) {
      node.#parsed = node.parent ? node.parent.#parsed.namedChildren[node.#namedIndex]! : root;
    }
    return this.#parsed;
  }
}
