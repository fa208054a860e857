import type { Node } from "web-tree-sitter";
import type { Range } from "#analysis/syntax";
import { plainSpellingOf } from "./escapes.ts";
import type { SourceText, WordIndex } from "./words.ts";

/** A file's parse. The parser keeps few trees at a time, so `root` is a new object once the file is parsed again. */
export interface Syntax extends SourceText {
  readonly words: WordIndex;
  readonly root: Node;
  /** The offset in the file of an index in the excerpt that was parsed. */
  readonly offsetOf: (index: number) => number;
  /** The parse of a body that opens at the offset, if this one left it out. */
  unfold?(offset: number, type: string): Syntax | undefined;
}

const SLASH = 47;

/**
 * A named node of the grammar of tree-sitter-java-orchard. Nodes are made a level at a time, when first asked for,
 * and only once: they compare by identity.
 */
export class JavaNode {
  readonly parent: JavaNode | undefined;
  #syntax: Syntax;
  readonly #start: number;
  /** Its place among the named children of its parent. None for the root of a parse. */
  #namedIndex: number | undefined;
  readonly #fileHasEscapes: boolean;
  #parsed: Node;
  // Each of these costs a call into WASM, and most nodes are only passed on the way to another.
  #type: string | undefined;
  #range: Range | undefined;
  #children: readonly JavaNode[] | undefined;
  #fields: Map<string, JavaNode | undefined> | undefined;
  #operator: string | undefined;

  constructor(syntax: Syntax, parsed: Node, parent?: JavaNode, namedIndex?: number) {
    this.parent = parent;
    this.#syntax = syntax;
    this.#namedIndex = namedIndex;
    this.#parsed = parsed;
    this.#start = syntax.offsetOf(parsed.startIndex);
    this.#fileHasEscapes = parent ? parent.#fileHasEscapes : syntax.text.includes("\\u");
    if (parent) return;
    this.#type = "CompilationUnit";
    this.#range = [0, syntax.text.length];
  }

  get type(): string {
    return (this.#type ??= this.#live().type);
  }

  get range(): Range {
    return (this.#range ??= [this.#start, this.#endOf(this.#live())]);
  }

  /** As written, but a name has its plain spelling, and may then be shorter than its range. */
  get text(): string {
    const written = this.#syntax.text.slice(this.range[0], this.range[1]);
    return this.#fileHasEscapes && this.type.endsWith("identifier") ? plainSpellingOf(written) : written;
  }

  /** The named children, without comments. */
  get children(): readonly JavaNode[] {
    if (this.#children) return this.#children;
    this.#unfold();
    const children: JavaNode[] = [];
    const code = this.#syntax.normalizedText;
    const isInString = this.#isStringLiteral();
    this.#live().namedChildren.forEach((child, index) => {
      const isComment = code.charCodeAt(this.#syntax.offsetOf(child.startIndex)) === SLASH && !isInString;
      if (!isComment) children.push(new JavaNode(this.#syntax, child, this, index));
    });
    return (this.#children = children);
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
    const fields = (this.#fields ??= new Map<string, JavaNode | undefined>());
    if (!fields.has(name)) {
      const child = this.#live().childForFieldName(name);
      fields.set(name, child ? this.childAt(this.#syntax.offsetOf(child.startIndex)) : undefined);
    }
    return fields.get(name);
  }

  fields(name: string): JavaNode[] {
    return this.#live()
      .childrenForFieldName(name)
      .flatMap((child) => this.childAt(this.#syntax.offsetOf(child.startIndex)) ?? []);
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
      if (offset < children[middle]!.#start) high = middle - 1;
      else low = middle + 1;
    }
    const child = children[high];
    return child && offset < child.range[1] ? child : undefined;
  }

  /** A long body of another file is parsed only when it is looked into, so its errors show only then. */
  get isBroken(): boolean {
    this.#unfold();
    return this.#namedIndex === undefined && this.#live().hasError;
  }

  #endOf({ startIndex, endIndex }: Node): number {
    return endIndex > startIndex ? this.#syntax.offsetOf(endIndex - 1) + 1 : this.#start;
  }

  #unfold(): void {
    const mayBeFolded = !!this.#syntax.unfold && this.#syntax.normalizedText[this.#start] === "{";
    const body = mayBeFolded ? this.#syntax.unfold?.(this.#start, this.type) : undefined;
    if (!body) return;
    this.#range = this.range;
    [this.#syntax, this.#parsed, this.#namedIndex] = [body, body.root, undefined];
  }

  #isStringLiteral(): boolean {
    return this.#syntax.normalizedText[this.#start] === '"' && this.type === "string_literal";
  }

  /** The parser's node in the tree that is now in memory. */
  #live(): Node {
    const { root } = this.#syntax;
    if (this.#parsed.tree === root.tree) return this.#parsed;
    const stale: JavaNode[] = [this];
    for (
      let node = stale[0]!;
      node.#namedIndex !== undefined && node.parent!.#parsed.tree !== root.tree;
      node = node.parent!
    )
      stale.push(node.parent!);
    for (const node of stale.reverse()) {
      node.#parsed = node.#namedIndex === undefined ? root : node.parent!.#parsed.namedChildren[node.#namedIndex]!;
    }
    return this.#parsed;
  }
}
