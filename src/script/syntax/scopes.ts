import type { TSESLint } from "@typescript-eslint/utils";
import type { Variable } from "#analysis/syntax";
import { isWritten, type Node, type NodeOf } from "./node.ts";

type Binding = TSESLint.Scope.Variable;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export class Scopes {
  readonly #sourceCode: TSESLint.SourceCode;
  readonly #variables = new Map<Binding, Variable<Node>>();
  readonly #bindings = new Map<Variable<Node>, Binding>();

  constructor(sourceCode: TSESLint.SourceCode) {
    this.#sourceCode = sourceCode;
  }

  /** The variable of this file that an identifier names; none for a global or a property name. */
  variableOf(node: Node): Variable<Node> | undefined {
    return this.isName(node) ? this.variableNamed(node.name, node) : undefined;
  }

  /** An identifier that is no property's name. */
  isName(node: Node): node is NodeOf<"Identifier"> {
    return node.type === "Identifier" && !isPropertyName(node);
  }

  variableNamed(name: string, at: Node): Variable<Node> | undefined {
    const binding = this.lookUp(name, at);
    return binding && this.#view(binding);
  }

  /** What a name means at a place, if the file declares it. */
  lookUp(name: string, at: Node): Binding | undefined {
    for (let scope: TSESLint.Scope.Scope | null = this.#sourceCode.getScope(at); scope; scope = scope.upper) {
      const binding = scope.set.get(name);
      if (binding) return binding.defs.length > 0 ? binding : undefined;
    }
    return undefined;
  }

  /** Whether the node is this global, and not something of the file's with its name. */
  isGlobal(node: Node, name: string): boolean {
    return node.type === "Identifier" && node.name === name && !this.lookUp(name, node);
  }

  declaredBy(node: Node): Variable<Node>[] {
    return this.#sourceCode.getDeclaredVariables(node).flatMap((binding) => this.#view(binding) ?? []);
  }

  /** ESLint's own record of a variable. */
  bindingOf(variable: Variable<Node>): Binding | undefined {
    return this.#bindings.get(variable);
  }

  /** A name for a new variable at a place: it clashes with nothing there, and hides nothing. */
  freshName(at: Node, ...preferred: [string, ...string[]]): string {
    const scope = this.#sourceCode.getScope(at);
    const isFree = (name: string): boolean =>
      !RESERVED.has(name) &&
      !this.lookUp(name, at) &&
      !scope.through.some(({ identifier }) => identifier.name === name) &&
      !new RegExp(`(?<![\\w$.])${name.replaceAll("$", "\\$")}(?![\\w$])`).test(this.#sourceCode.getText(at));
    const free = preferred.find(isFree);
    if (free !== undefined) return free;
    for (let suffix = 2; ; suffix++) if (isFree(preferred[0] + suffix)) return preferred[0] + suffix;
  }

  #view(binding: Binding): Variable<Node> | undefined {
    const known = this.#variables.get(binding);
    const definition = binding.defs[0];
    if (known || !definition) return known;
    const { node, name } = definition;
    const declarator = node.type === "VariableDeclarator" ? node : undefined;
    const isParameter = definition.type === "Parameter";
    const isExported = (declarator?.parent ?? node).parent?.type === "ExportNamedDeclaration";
    const isShared = isExported || binding.scope.type === "global" || definition.type === "ImportBinding";
    let uses: { reads: Node[]; writes: Node[] } | undefined;
    const variable: Variable<Node> = {
      name: binding.name,
      kind: isParameter ? "parameter" : isShared ? "shared" : "local",
      declarator: isParameter ? name : node,
      statement: declarator?.parent,
      initializer: (declarator?.id === name && declarator.init) || undefined,
      get reads() {
        return (uses ??= usesOf(binding, name)).reads;
      },
      get writes() {
        return (uses ??= usesOf(binding, name)).writes;
      },
    };
    this.#variables.set(binding, variable);
    this.#bindings.set(variable, binding);
    return variable;
  }
}

function usesOf({ references }: Binding, declared: Node): { reads: Node[]; writes: Node[] } {
  const uses = references
    .filter(({ identifier }) => identifier !== declared)
    .sort((a, b) => a.identifier.range[0] - b.identifier.range[0]);
  return {
    reads: uses.filter((use) => use.isRead()).map(({ identifier }) => identifier),
    // Scope analysis misses a write through several assertions, such as `(x as T)!++`.
    writes: uses.filter((use) => use.isWrite() || isWritten(use.identifier)).map(({ identifier }) => identifier),
  };
}

function isPropertyName(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "MemberExpression") return parent.property === node && !parent.computed;
  return (
    !!parent &&
    "key" in parent &&
    "computed" in parent &&
    parent.key === node &&
    !parent.computed &&
    Reflect.get(parent, "value") !== node
  );
}
