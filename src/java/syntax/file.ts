import type { Call, Callback, Effect, Expression, Located, Range, Reader, Statement, Variable } from "#analysis/syntax";
import { javaLibrary, jdkClassOf } from "#java/library";
import type { LibraryName } from "../../settings.ts";
import { callOf } from "./calls.ts";
import { JavaNode, type Syntax } from "./node.ts";
import { same } from "./sameness.ts";
import { variableInitializedBy } from "./scopes.ts";
import type { Sources } from "./source-class.ts";
import { statementOf } from "./statements.ts";
import { enclosing, isFunction, isLoop, simpleNameOf, unwrap } from "./tree.ts";
import type { WordIndex } from "./words.ts";

/** A parsed Java file: what the shared analysis reads, and where rules find their candidates, in source order. */
export abstract class JavaFile implements Reader<JavaNode> {
  readonly text: string;
  readonly root: JavaNode;
  readonly library = javaLibrary;
  /** For cache.ts. */
  readonly cacheSlots: unknown[] = [];
  readonly #syntax: Syntax;
  readonly #found = new Map<string, readonly JavaNode[]>();

  constructor(syntax: Syntax) {
    this.text = syntax.text;
    this.root = new JavaNode(syntax, syntax.root);
    this.#syntax = syntax;
  }

  abstract get sources(): Sources;

  /** The oldest Java release that the code must compile on. */
  abstract get release(): number;

  /** The limit that the project sets for a line, if any. */
  abstract get lineWidth(): number | undefined;

  /** Those that a rewrite may call, the preferred one first. */
  abstract get libraries(): readonly LibraryName[];

  /** The major version of Guava, where the build names one. */
  abstract get guavaVersion(): number | undefined;

  /** Whether the project's release has a method of the JDK, in its form without arguments. */
  mayCall(className: string, method: string): boolean {
    const since = jdkClassOf(className)
      ?.methods.get(method)
      ?.find(({ parameters }) => !parameters?.length)?.since;
    return since !== undefined && since <= this.release;
  }

  get comments(): readonly Located[] {
    return this.#words.comments;
  }

  get #words(): WordIndex {
    return this.#syntax.words;
  }

  /** The calls of methods with any of these names. In a chain, the earlier call comes first. */
  calls(...names: readonly string[]): Call<JavaNode>[] {
    const calls: Call<JavaNode>[] = [];
    for (const name of this.#present(names)) {
      for (const node of this.#named("method_invocation", name)) calls.push(callOf(this, node)!);
    }
    return names.length > 1 ? calls.sort((a, b) => a.nameRange[0] - b.nameRange[0]) : calls;
  }

  /** The same in one place, so that no other is parsed for them. */
  callsIn({ range }: Located, ...names: readonly string[]): Call<JavaNode>[] {
    return names
      .flatMap((name) => this.#namedAt("method_invocation", this.#words.offsetsOf(name, range)))
      .map((node) => callOf(this, node)!)
      .sort((a, b) => a.nameRange[0] - b.nameRange[0]);
  }

  /** The declarations of methods with this name. */
  methods(name: string): readonly JavaNode[] {
    return this.#named("method_declaration", name);
  }

  /** `for`, enhanced `for`, `while` and `do` statements. */
  loops(): readonly JavaNode[] {
    return this.#cached("loops", () => {
      const loops = ["for", "while", "do"].flatMap((keyword) => this.nodesOfWord(keyword)).filter(isLoop);
      return inSourceOrder([...new Set(loops)]);
    });
  }

  /** `new Name(…)`, however the name is qualified. */
  creations(...simpleNames: readonly string[]): JavaNode[] {
    const find = (name: string): JavaNode[] =>
      this.nodesOfWord(name).flatMap((word) => {
        let type = word;
        while (type.parent?.type === "generic_type" || type.parent?.type === "scoped_type_identifier") {
          type = type.parent;
        }
        const isCreated = type.parent?.type === "object_creation_expression" && type.parent.field("type") === type;
        return isCreated && simpleNameOf(type) === name ? [type.parent!] : [];
      });
    return inSourceOrder(this.#present(simpleNames).flatMap((name) => this.#cached(`new ${name}`, () => find(name))));
  }

  /** `x::name`, where the name may be `new`. */
  methodReferences(...names: readonly string[]): JavaNode[] {
    const find = (name: string): JavaNode[] =>
      this.#words.offsetsOf(name).flatMap((offset) => {
        if (!/[:>/]\s*$|^\s*$/.test(this.text.slice(Math.max(0, offset - 8), offset))) return [];
        const word = this.nodeAt(offset);
        const node = name === "new" ? word : word.parent;
        return node?.type === "method_reference" && node.range[1] === this.#words.endOf(offset) ? [node] : [];
      });
    return inSourceOrder(this.#present(names).flatMap((name) => this.#cached(`::${name}`, () => find(name))));
  }

  /** For each match of the pattern, the node of this type that is, or directly holds, the token where it starts. */
  nodesAt(pattern: RegExp, nodeType: string): readonly JavaNode[] {
    return this.#cached(`${nodeType} ${String(pattern)}`, () => {
      const nodes = new Set<JavaNode>();
      for (const { index } of this.text.matchAll(new RegExp(pattern, `${pattern.flags.replace("g", "")}g`))) {
        const innermost = this.nodeAt(index);
        const node = innermost.type === nodeType || innermost.children.length > 0 ? innermost : innermost.parent;
        if (node?.type === nodeType) nodes.add(node);
      }
      return inSourceOrder([...nodes]);
    });
  }

  /** The innermost node at each use of a name or keyword, outside comments and literals. */
  nodesOfWord(word: string, range?: Range): JavaNode[] {
    let previous = this.root;
    return this.#words.offsetsOf(word, range).map((offset) => (previous = this.nodeAt(offset, previous)));
  }

  /** Whether the code has this name or keyword. It makes no node. */
  hasWord(word: string, range?: Range): boolean {
    return this.#words.offsetsOf(word, range).length > 0;
  }

  countOfWord(word: string): number {
    return this.#words.offsetsOf(word).length;
  }

  /** The innermost node that covers the character at an offset. The search is quicker from a node close by. */
  nodeAt(offset: number, near: JavaNode = this.root): JavaNode {
    let node = near;
    while (node.parent && (offset < node.range[0] || offset >= node.range[1])) node = node.parent;
    for (let child = node.childAt(offset); child; child = node.childAt(offset)) node = child;
    return node;
  }

  textOf({ range }: Located): string {
    return this.text.slice(range[0], range[1]);
  }

  parentOf(node: JavaNode): JavaNode | undefined {
    return node.parent;
  }

  childrenOf(node: JavaNode): readonly JavaNode[] {
    return node.children;
  }

  functionOf(node: JavaNode): JavaNode | undefined {
    return enclosing(node, isFunction);
  }

  isLoop(node: JavaNode): boolean {
    return isLoop(node);
  }

  unwrap(node: JavaNode): JavaNode {
    return unwrap(node);
  }

  abstract expressionOf(node: JavaNode): Expression<JavaNode>;

  statementOf(node: JavaNode): Statement<JavaNode> {
    return statementOf(this, node);
  }

  callOf(node: JavaNode): Call<JavaNode> | undefined {
    return callOf(this, node);
  }

  abstract callbackOf(node: JavaNode): Callback<JavaNode> | undefined;

  variableInitializedBy(node: JavaNode): Variable<JavaNode> | undefined {
    return variableInitializedBy(this, node);
  }

  same(left: JavaNode, right: JavaNode): boolean {
    return same(this, left, right);
  }

  abstract effectsOf(node: JavaNode): readonly Effect<JavaNode>[];

  #present(words: readonly string[]): string[] {
    return words.filter((word) => this.hasWord(word));
  }

  /** Calls or declarations: nodes whose name stands before a parenthesis. */
  #named(type: string, name: string): readonly JavaNode[] {
    return this.#cached(`${type} ${name}`, () => this.#namedAt(type, this.#words.offsetsOf(name)));
  }

  #namedAt(type: string, offsets: readonly number[]): JavaNode[] {
    const code = this.#syntax.normalizedText;
    let word = this.root;
    return offsets.flatMap((offset) => {
      [BEFORE_PARENTHESIS.lastIndex, AFTER_NO_TYPE.lastIndex] = [this.#words.endOf(offset), offset];
      if (!BEFORE_PARENTHESIS.test(code) || (type === "method_declaration" && AFTER_NO_TYPE.test(code))) return [];
      word = this.nodeAt(offset, word);
      return word.parent?.type === type && word.parent.field("name") === word ? [word.parent] : [];
    });
  }

  #cached(key: string, find: () => readonly JavaNode[]): readonly JavaNode[] {
    let nodes = this.#found.get(key);
    if (!nodes) this.#found.set(key, (nodes = find()));
    return nodes;
  }
}

/** A comment may stand between. */
const BEFORE_PARENTHESIS = /\s*[(/]/y;

/** What a method's result type cannot end in. The line before counts only if it cannot end in a comment. */
const AFTER_NO_TYPE = /(?<=(?:[.(,=!?:&|+;{}]|->|\breturn) *|\n[^/\n]*[(,=;{}]\s+)/y;

function inSourceOrder(nodes: JavaNode[]): JavaNode[] {
  return nodes.sort((a, b) => a.range[0] - b.range[0]);
}
