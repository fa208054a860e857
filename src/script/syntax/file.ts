import type { TSESLint } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import {
  type Call,
  type Callback,
  type Effect,
  type Expression,
  firstFrom,
  type Located,
  type Reader,
  type Statement,
  type Variable,
} from "#analysis/syntax";
import type { Formatter } from "#files";
import { type BuiltIn, builtInFunction, builtInMethod, scriptLibrary } from "#script/library";
import type { LibraryName } from "../../settings.ts";
import { callOf } from "./calls.ts";
import { expressionOf } from "./expressions.ts";
import { isFunction, keyOf, type Node, type NodeOf, unwrap, withWrappers } from "./node.ts";
import { Scopes } from "./scopes.ts";
import { statementOf } from "./statements.ts";

const LOOP_TYPES = ["ForOfStatement", "ForStatement", "ForInStatement", "WhileStatement", "DoWhileStatement"] as const;

export const INDEXED_TYPES = [...LOOP_TYPES, "CallExpression"] as const;

const NONE: readonly Node[] = [];

const LOOPS = new Set<string>(LOOP_TYPES);

type Slots = Record<string, Node | (Node | null)[] | null | undefined>;

/** A TypeScript or JavaScript file, as the rules and the analysis read it. */
export abstract class ScriptFile implements Reader<Node> {
  readonly sourceCode: TSESLint.SourceCode;
  readonly text: string;
  readonly scopes: Scopes;
  readonly library = scriptLibrary;
  protected readonly context: Rule.RuleContext;
  readonly #methodCalls = new Map<string, Node[]>();
  readonly #loops: Node[] = [];

  constructor(context: Rule.RuleContext) {
    this.sourceCode = context.sourceCode as unknown as TSESLint.SourceCode;
    this.text = this.sourceCode.text;
    this.scopes = new Scopes(this.sourceCode);
    this.context = context;
  }

  index(node: Node): void {
    if (node.type !== "CallExpression") return void this.#loops.push(node);
    const name = node.callee.type === "MemberExpression" ? keyOf(node.callee) : undefined;
    if (name === undefined) return;
    const calls = this.#methodCalls.get(name);
    if (calls) calls.push(node);
    else this.#methodCalls.set(name, [node]);
  }

  /** Every call of a method with one of these names. */
  calls(...names: readonly string[]): Call<Node>[] {
    const calls: Call<Node>[] = [];
    for (const name of names) {
      for (const node of this.#methodCalls.get(name) ?? NONE) {
        const call = callOf(node);
        if (call) calls.push(call);
      }
    }
    return calls;
  }

  loops(): readonly Node[] {
    return this.#loops;
  }

  /** The nodes of a type in which the matches of a global pattern start: the innermost one for each. */
  nodesAt<Type extends `${Node["type"]}`>(pattern: RegExp, type: Type): NodeOf<Type>[] {
    const nodes = new Set<Node>();
    for (const { index } of this.text.matchAll(pattern)) {
      const node = this.nodeAt(index);
      if (node && (node.type as string) === type) nodes.add(node);
      else if (node?.parent && (node.parent.type as string) === type) nodes.add(node.parent);
    }
    return [...nodes] as NodeOf<Type>[];
  }

  /** The innermost node that covers the character at an offset. ESLint's own search passes every earlier sibling. */
  nodeAt(offset: number): Node | undefined {
    const { ast } = this.sourceCode;
    let node: Node | undefined;
    for (let inner = covering(ast, offset); inner; inner = this.#childAt(inner, offset)) node = inner;
    return node;
  }

  #childAt(node: Node, offset: number): Node | undefined {
    for (const key of this.sourceCode.visitorKeys[node.type] ?? []) {
      const child = covering((node as unknown as Slots)[key], offset);
      if (child) return child;
    }
    return undefined;
  }

  /** The year of the newest syntax that a rewrite may use. For built-ins, ask `mayCall`. */
  abstract get target(): number;

  /** Whether only the file's own syntax shows what it must run on, and that is ES5. */
  abstract get keepsToEs5(): boolean;

  abstract get path(): string;

  /** Arrows, `const` and imports. TypeScript compiles them for any target, and so does the build of a file that has an arrow. */
  get mayWriteEs2015(): boolean {
    return this.isTypeScript || this.target >= 2015 || this.#hasArrow();
  }

  #hasArrow(): boolean {
    for (const { index } of this.text.matchAll(/=>/g)) {
      const node = this.nodeAt(index);
      if (node?.type === "ArrowFunctionExpression") return true;
    }
    return false;
  }

  /** Whether a spread or `for…of` may read a set, a map or an iterator. */
  abstract get mayIterate(): boolean;

  /** Whether `let x` is `any` and `[]` is `any[]`, as in TypeScript without `noImplicitAny`. */
  abstract get hasImplicitAny(): boolean;

  /** Whether every type admits `null` and `undefined`, as in TypeScript without `strictNullChecks`. */
  abstract get hasImplicitNull(): boolean;

  /** Whether a tsconfig that compiles the file has this check on. */
  abstract checks(option: "noUnusedLocals" | "noUnusedParameters" | "exactOptionalPropertyTypes"): boolean;

  /** Whether the code's oldest runtime has a built-in, named as `findLast` or `Object.fromEntries`. */
  mayCall(name: string): boolean {
    const builtIn = builtInMethod(name) ?? builtInFunction(name);
    return !!builtIn && this.has(builtIn);
  }

  protected abstract has(builtIn: BuiltIn): boolean;

  /** Those that a rewrite may call, the preferred one first. */
  abstract get libraries(): readonly LibraryName[];

  /** Whether a package.json around the file asks for the package. */
  abstract dependsOn(name: string): boolean;

  abstract get formatter(): Formatter;

  get hasIteratorHelpers(): boolean {
    return this.mayCall("toArray");
  }

  get isTypeScript(): boolean {
    const { filename } = this.context;
    return /\.[cm]?tsx?$/.test(filename) || (!/\.[cm]?jsx?$/.test(filename) && /\blang=["']?ts/.test(this.text));
  }

  get comments(): readonly Located[] {
    return this.sourceCode.ast.comments;
  }

  statementStartAt(offset: number): number {
    let node: Node | null | undefined = this.nodeAt(offset);
    if (node && this.statementOf(node).kind === "block") return offset;
    while (node?.parent && this.statementOf(node.parent).kind !== "block" && node.parent.type !== "ClassBody") {
      node = node.parent;
    }
    return node?.range[0] ?? offset;
  }

  textOf({ range }: Located): string {
    return this.text.slice(range[0], range[1]);
  }

  parentOf(node: Node): Node | undefined {
    return node.parent ?? undefined;
  }

  childrenOf(node: Node): readonly Node[] {
    const children: Node[] = [];
    for (const key of this.sourceCode.visitorKeys[node.type] ?? []) {
      const value = (node as unknown as Slots)[key];
      if (!Array.isArray(value)) {
        if (value) children.push(value);
      } else {
        for (const child of value) if (child) children.push(child);
      }
    }
    return children;
  }

  functionOf(node: Node): Node | undefined {
    for (let outer = node.parent; outer; outer = outer.parent) {
      if (isFunction(outer) || outer.type === "PropertyDefinition" || outer.type === "StaticBlock") return outer;
    }
    return undefined;
  }

  isLoop(node: Node): boolean {
    return LOOPS.has(node.type);
  }

  unwrap(node: Node): Node {
    return unwrap(node);
  }

  expressionOf(node: Node): Expression<Node> {
    return expressionOf(this, unwrap(node));
  }

  statementOf(node: Node): Statement<Node> {
    return statementOf(this, node);
  }

  callOf(node: Node): Call<Node> | undefined {
    return callOf(node);
  }

  abstract callbackOf(node: Node): Callback<Node> | undefined;

  /** Whether the types show the value to be an array. */
  abstract isArray(node: Node): boolean;

  variableInitializedBy(node: Node): Variable<Node> | undefined {
    const outer = withWrappers(node);
    const { parent } = outer;
    const isNamed = parent?.type === "VariableDeclarator" && parent.init === outer && parent.id.type === "Identifier";
    return isNamed ? this.scopes.declaredBy(parent)[0] : undefined;
  }

  same(left: Node, right: Node): boolean {
    const pending: [Node, Node][] = [[left, right]];
    for (const pair of pending) {
      const [a, b] = [unwrap(pair[0]), unwrap(pair[1])];
      if (a.type !== b.type || !this.#sameOwnParts(a, b)) return false;
      if (a.type === "Identifier") continue;
      const [mine, theirs] = [this.childrenOf(a), this.childrenOf(b)];
      if (mine.length !== theirs.length) return false;
      mine.forEach((child, i) => pending.push([child, theirs[i] ?? child]));
    }
    return true;
  }

  #sameOwnParts(a: Node, b: Node): boolean {
    if (a.type === "Identifier" && b.type === "Identifier") {
      return a.name === b.name && this.scopes.variableOf(a) === this.scopes.variableOf(b);
    }
    if (a.type === "Literal" && b.type === "Literal") return a.value === b.value || a.raw === b.raw;
    if (a.type === "TemplateElement" || a.type === "PrivateIdentifier") return this.textOf(a) === this.textOf(b);
    return ["operator", "computed", "prefix"].every((key) => Reflect.get(a, key) === Reflect.get(b, key));
  }

  abstract effectsOf(node: Node): readonly Effect<Node>[];
}

function covering(slot: Slots[string], offset: number): Node | undefined {
  const covers = (node: Node | null | undefined): node is Node =>
    !!node && node.range[0] <= offset && offset < node.range[1];
  if (!Array.isArray(slot)) return covers(slot) ? slot : undefined;
  // A list may have holes, and a component's parts may be out of order.
  const likely = slot[firstFrom(slot as Node[], offset + 1) - 1];
  return covers(likely) ? likely : slot.find(covers);
}
