import type { Range, Variable } from "#analysis/syntax";
import { cachedPerKey } from "./cache.ts";
import type { JavaFile } from "./file.ts";
import type { JavaNode } from "./node.ts";
import { variableOf } from "./scopes.ts";
import { enclosing, hasModifier, isStatementList, withParentheses } from "./tree.ts";

/** A declared name. Its uses are looked up when they are first asked for. */
export class JavaVariable implements Variable<JavaNode> {
  readonly name: string;
  readonly nameNode: JavaNode;
  readonly kind: Variable<JavaNode>["kind"];
  /** For the variable of an enhanced `for` or of `instanceof`, which has no node of its own, the name. */
  readonly declarator: JavaNode;
  /** The node that holds the modifiers and the written type. */
  readonly declaration: JavaNode;
  readonly statement: JavaNode | undefined;
  readonly initializer: JavaNode | undefined;
  readonly #file: JavaFile;
  #uses: readonly JavaNode[] | undefined;
  #reads: readonly JavaNode[] | undefined;
  #writes: readonly JavaNode[] | undefined;

  constructor(file: JavaFile, nameNode: JavaNode, declarator: JavaNode, declaration: JavaNode) {
    this.#file = file;
    this.name = nameNode.text;
    this.nameNode = nameNode;
    this.declarator = declarator;
    this.declaration = declaration;
    this.kind = kindOf(declaration);
    this.statement = declaration.type.endsWith("_declaration") ? declaration : undefined;
    this.initializer = declarator.field("value");
  }

  get reads(): readonly JavaNode[] {
    return (this.#reads ??= this.uses.filter((use) => writerOf(use)?.operator !== "="));
  }

  get writes(): readonly JavaNode[] {
    return (this.#writes ??= this.uses.filter((use) => writerOf(use)));
  }

  /** Reads and writes. Those of a field include `other.name`, which may be the same field of the same object. */
  get uses(): readonly JavaNode[] {
    return (this.#uses ??= this.#file.nodesOfWord(this.name, this.#reach()).flatMap((word) => {
      if (word === this.nameNode) return [];
      const isQualified = word.parent?.type === "field_access" && word.parent.field("field") === word;
      const use = isQualified ? word.parent : word;
      const variable = variableOf(this.#file, use);
      return variable === this || (!variable && isQualified && this.kind === "shared") ? [use] : [];
    }));
  }

  get isFinal(): boolean {
    const { type } = this.declaration;
    if (type === "constant_declaration" || type === "enum_constant" || type === "resource") return true;
    return isRecordComponent(this.declaration) || hasModifier(this.declaration, "final");
  }

  get isStatic(): boolean {
    const { type } = this.declaration;
    return type === "constant_declaration" || type === "enum_constant" || hasModifier(this.declaration, "static");
  }

  get isNarrow(): boolean {
    return /^(?:byte|short|char|Byte|Short|Character)$/.test(this.declaration.field("type")?.text ?? "");
  }

  #reach(): Range | undefined {
    if (this.kind === "shared") return undefined;
    const { type, parent } = this.declaration;
    if (type === "local_variable_declaration" && parent?.type === "for_statement")
      return [this.nameNode.range[0], parent.range[1]];
    const owner = enclosing(
      this.nameNode,
      (node) => OWNERS.test(node.type) || (isStatementList(node) && node.parent?.type !== "switch_block"),
    );
    return [this.nameNode.range[0], (owner ?? this.#file.root).range[1]];
  }
}

const OWNERS = /^(?:lambda_expression|(?:method|constructor)_declaration|enhanced_for_statement|catch_clause)$/;

/** The assignment, `++` or `--` whose target the node is. */
export function writerOf(use: JavaNode): JavaNode | undefined {
  const target = withParentheses(use);
  const { parent } = target;
  const isWriter = parent?.type === "assignment_expression" || parent?.type === "update_expression";
  return isWriter && parent.children[0] === target ? parent : undefined;
}

/** The variables of a declaration, parameter, resource, pattern, enum constant or enhanced `for`. */
export const variablesDeclaredBy = cachedPerKey((file, node: JavaNode): readonly JavaVariable[] => {
  const declare = (name: JavaNode | undefined, declarator = name): JavaVariable[] =>
    name?.type === "identifier" && name.text !== "_" ? [new JavaVariable(file, name, declarator!, node)] : [];
  switch (node.type) {
    case "local_variable_declaration":
    case "field_declaration":
    case "constant_declaration":
      return node.children.flatMap((child) =>
        child.type === "variable_declarator" ? declare(child.children[0], child) : [],
      );
    case "formal_parameter":
    case "catch_formal_parameter":
    case "resource":
    case "enum_constant":
      return declare(node.field("name"), node);
    case "spread_parameter":
      return declare(node.childOfType("variable_declarator")?.children[0], node);
    case "type_pattern":
    case "record_pattern_component":
      return declare(node.children.at(-1), node);
    case "enhanced_for_statement":
    case "instanceof_expression":
      return declare(node.field("name"));
    case "identifier":
      return isInferredParameter(node) ? declare(node) : [];
    default:
      return [];
  }
});

function isInferredParameter(node: JavaNode): boolean {
  const { parent } = node;
  return (
    parent?.type === "inferred_parameters" || (parent?.type === "lambda_expression" && parent.children[0] === node)
  );
}

function isRecordComponent(declaration: JavaNode): boolean {
  return declaration.parent?.type === "formal_parameters" && declaration.parent.parent?.type === "record_declaration";
}

function kindOf(declaration: JavaNode): JavaVariable["kind"] {
  const { type, parent } = declaration;
  const isField = type === "field_declaration" || type === "constant_declaration" || type === "enum_constant";
  // The fields of a compact source file parse as locals.
  if (isField || isRecordComponent(declaration) || parent?.type === "CompilationUnit") return "shared";
  return type === "identifier" || type.endsWith("_parameter") ? "parameter" : "local";
}
