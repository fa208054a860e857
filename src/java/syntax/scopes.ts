import { contains, type Variable } from "#analysis/syntax";
import { cachedPerFile, cachedPerKey } from "./cache.ts";
import { classBodyAround, declaredSupertypesOf, fieldOf } from "./classes.ts";
import type { JavaFile } from "./file.ts";
import { alwaysJumps } from "./flow.ts";
import { inheritsField } from "./known-classes.ts";
import type { JavaNode } from "./node.ts";
import { type PatternBinding, patternBindingsOf, variablesOfPattern } from "./patterns.ts";
import { enclosing, isClassBody, isLoop, parametersOf, unwrap, withParentheses } from "./tree.ts";
import { typeNamedBy } from "./type-names.ts";
import { type JavaVariable, variablesDeclaredBy, writerOf } from "./variables.ts";

const SCOPES = new Set([
  "CompilationUnit",
  "block",
  "constructor_body",
  "switch_block",
  "switch_block_statement_group",
  "switch_rule",
  "for_statement",
  "enhanced_for_statement",
  "catch_clause",
  "try_with_resources_statement",
  "lambda_expression",
  "method_declaration",
  "constructor_declaration",
]);

const NEVER_HOLD_VARIABLES =
  /^(?:scoped_identifier|record_pattern|(?:labeled|break|continue)_statement|(?:import|package)_declaration)$/;

/** The variable that `x`, `this.x` or `Owner.X` means, or that a name in a declaration declares. */
export function variableOf(file: JavaFile, wrapped: JavaNode): JavaVariable | undefined {
  const node = unwrap(wrapped);
  return node.type === "identifier" || node.type === "field_access" ? resolve(file, node) : undefined;
}

const resolve = cachedPerKey((file, node: JavaNode): JavaVariable | undefined => {
  if (node.type === "field_access") return resolveField(file, node);
  const parent = node.parent!;
  const declaration = parent.type === "variable_declarator" ? parent.parent! : parent;
  const declared = [...variablesDeclaredBy(file, node), ...variablesDeclaredBy(file, declaration)];
  const own = declared.find(({ nameNode }) => nameNode === node);
  return own ?? (isVariableName(node) ? variableNamed(file, node.text, node) : undefined);
});

/** Whether the identifier stands where a variable can: it names no method, label or member of another object. */
export function isVariableName(node: JavaNode): boolean {
  const { parent } = node;
  if (node.type !== "identifier" || !parent || NEVER_HOLD_VARIABLES.test(parent.type)) return false;
  if (/^(?:field_access|method_reference)$/.test(parent.type)) return parent.children[0] === node;
  if (parent.type === "element_value_pair") return parent.children[0] !== node;
  return !/(?:_invocation|_declaration|annotation)$/.test(parent.type) || parent.field("name") !== node;
}

function resolveField(file: JavaFile, access: JavaNode): JavaVariable | undefined {
  const object = access.field("object")!;
  const name = access.field("field")!.text;
  if (object.type === "this") return fieldOf(file, classBodyAround(access), name);
  const isOuterThis = object.type === "field_access" && object.field("field")?.type === "this";
  const body = typeNamedBy(file, isOuterThis ? object.field("object")! : object)?.declaration?.field("body");
  return body && fieldOf(file, body, name);
}

/** The variable that a simple name would mean at a place. */
export function variableNamed(file: JavaFile, name: string, at: JavaNode): JavaVariable | undefined {
  const bindings = bindingsByNameOf(file).get(name);
  for (let scope = scopeAround(file, at); scope; scope = scopeAround(file, scope)) {
    const binding = bindings?.get(scope)?.find(({ scopes }) => scopes.some((matched) => contains(matched, at)));
    if (binding) return binding.variable;
    const isClass = isClassBody(scope) || !scope.parent;
    const variable = isClass ? fieldOf(file, scope, name) : localsOf(file, scope).get(name);
    if (variable && (isClass || isVisibleAt(variable, at))) return variable;
    const isInner = isClassBody(scope) && scope.parent?.parent !== file.root;
    if (isInner && inheritsField(file, declaredSupertypesOf(file, scope), name)) return undefined;
  }
  return undefined;
}

/** Pattern variables by name, then by the nearest scope that holds all the code which sees them. */
const bindingsByNameOf = cachedPerFile((file) => {
  const byName = new Map<string, Map<JavaNode, PatternBinding[]>>();
  for (const binding of patternBindingsOf(file)) {
    const { name, declarator } = binding.variable;
    const nearest = scopeAround(file, declarator)!;
    const scope = nearest.type === "for_statement" ? scopeAround(file, nearest)! : nearest;
    const byScope = byName.get(name) ?? new Map<JavaNode, PatternBinding[]>();
    byName.set(name, byScope.set(scope, [...(byScope.get(scope) ?? []), binding]));
  }
  return byName;
});

function isVisibleAt({ nameNode, declaration }: JavaVariable, at: JavaNode): boolean {
  if (at.range[0] < nameNode.range[1]) return false;
  if (declaration.type === "enhanced_for_statement") return at.range[0] >= declaration.field("value")!.range[1];
  return declaration.type !== "resource" || at.range[0] < declaration.parent!.parent!.field("body")!.range[1];
}

const knownScopesOf = cachedPerFile(() => new Map<JavaNode, JavaNode>());

/** Remembers the way up, which the thousands of names in one generated expression share. */
function scopeAround(file: JavaFile, node: JavaNode): JavaNode | undefined {
  const known = knownScopesOf(file);
  const passed: JavaNode[] = [];
  let scope = node.parent;
  while (scope && !SCOPES.has(scope.type) && !isClassBody(scope)) {
    passed.push(scope);
    scope = known.get(scope) ?? scope.parent;
  }
  if (scope && passed.length > 8) for (const inner of passed) known.set(inner, scope);
  return scope;
}

const localsOf = cachedPerKey((file, scope: JavaNode): ReadonlyMap<string, JavaVariable> => {
  const variables = declarationsOf(scope).flatMap((node) =>
    node.type === "pattern" ? variablesOfPattern(file, node) : variablesDeclaredBy(file, node),
  );
  return new Map(variables.map((variable) => [variable.name, variable]));
});

function declarationsOf(scope: JavaNode): readonly JavaNode[] {
  const isLocal = ({ type }: JavaNode): boolean => type === "local_variable_declaration";
  switch (scope.type) {
    case "lambda_expression":
    case "method_declaration":
    case "constructor_declaration":
      return parametersOf(scope);
    case "enhanced_for_statement":
      return [scope];
    case "catch_clause":
      return scope.children;
    case "try_with_resources_statement":
      return scope.field("resources")!.children;
    case "switch_block":
      return scope.children.flatMap((group) => group.children.filter(isLocal));
    case "switch_rule":
    case "switch_block_statement_group":
      return scope.children.flatMap((label) =>
        label.type === "switch_label" ? label.children.filter(({ type }) => type === "pattern") : [],
      );
    default:
      return scope.children.filter(isLocal);
  }
}

export function variableInitializedBy(file: JavaFile, node: JavaNode): JavaVariable | undefined {
  const value = withParentheses(node);
  const { parent } = value;
  const isDeclarator = parent?.type === "variable_declarator" || parent?.type === "resource";
  return isDeclarator && parent.field("value") === value ? variableOf(file, parent.field("name")!) : undefined;
}

/** Whether the variable is given a value once, so that a lambda may use it. A field must be `final`, or private. */
export function isEffectivelyFinal(file: JavaFile, declared: Variable<JavaNode>): boolean {
  const variable = declared as JavaVariable;
  if (variable.isFinal) return true;
  const { writes, declaration } = variable;
  if (variable.kind === "shared") {
    const modifiers = declaration.childOfType("modifiers");
    // An annotation may have a framework or Lombok set the field.
    const isAnnotated =
      /@(?!SuppressWarnings|Getter|No[nt]Null)/.test(modifiers?.text ?? "") ||
      file.hasWord("Setter") ||
      file.hasWord("Data");
    const isPrivate = !!modifiers && file.hasWord("private", modifiers.range);
    return !!variable.initializer && isPrivate && !isAnnotated && writes.length === 0;
  }
  if (variable.initializer || !variable.statement) return writes.length === 0;
  // `int x; if (c) x = 1; else x = 2;`
  return writes.every((write, index) => {
    const loop = enclosing(write, isLoop);
    const isRepeated = loop && !(contains(loop, declaration) && declaration.parent !== loop);
    return writerOf(write)?.operator === "=" && !isRepeated && (index === 0 || excludes(writes[index - 1]!, write));
  });
}

function excludes(earlier: JavaNode, later: JavaNode): boolean {
  const fork = enclosing(earlier, (node) => contains(node, later))!;
  if (fork.type === "switch_block") {
    const branch = fork.childAt(earlier.range[0]);
    return branch?.type === "switch_rule" || alwaysJumps(branch);
  }
  return fork.type === "if_statement" && !contains(fork.field("condition")!, earlier);
}

/** The expression behind parentheses and behind variables that keep their initial value. */
export function valueOf(file: JavaFile, node: JavaNode): JavaNode {
  let value = unwrap(node);
  for (let steps = 0; steps < 20; steps++) {
    const variable = variableOf(file, value);
    if (!variable?.initializer || !isEffectivelyFinal(file, variable)) break;
    value = unwrap(variable.initializer);
  }
  return value;
}
