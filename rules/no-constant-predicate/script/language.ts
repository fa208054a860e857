import type { Value } from "#analysis/predicates";
import { originOf, rootOf, type Variable, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { isOptionalChain, isWritten, type Node, type NodeOf, type ScriptFile, unwrap } from "#script/syntax";
import { typeOf } from "#script/types";
import { printerOf } from "#script/write";
import type { Language } from "../predicate.ts";

export function languageOf(file: ScriptFile): Language<Node> {
  return {
    reader: file,
    printer: printerOf(file),
    constantOf: (node) => constantOf(file, node),
    domainOf(node) {
      const size = file.expressionOf(node);
      const owner = size.kind === "size" && !isOptionalChain(node) ? typeOf(file, size.of).kind : "unknown";
      return /^(?:array|string|set|map)$/.test(owner) ? "count" : "real";
    },
    mayTestForNaN(value, operator) {
      const isPlainNumber = unwrap(value).type === "Identifier" || says(file.callOf(value)?.name, "converts-in-order");
      const isIdiom = operator === "!=" || (operator === "==" && isPlainNumber);
      return isIdiom && !hidesOuterName(file, value) && /^(?:number|mixed|unknown)$/.test(typeOf(file, value).kind);
    },
    isRepeatable: ({ name, node, receiver }) =>
      name === "some" && !!receiver && !isOptionalChain(node) && isNamedList(file, receiver),
  };
}

function isNamedList(file: ScriptFile, node: Node): boolean {
  return !!rootOf(file, node) && (file.isArray(node) || typeOf(file, node).kind === "unknown");
}

/** In `users.map((u) => users.filter((u) => u.id !== u.id))`, one side means the outer `u`. */
function hidesOuterName(file: ScriptFile, value: Node): boolean {
  const variable = rootOf(file, value);
  const outside = variable?.kind === "parameter" ? file.functionOf(variable.declarator)?.parent : undefined;
  return !!variable && !!outside && !!file.scopes.lookUp(variable.name, outside);
}

export function constantOf(file: ScriptFile, node: Node): Value | undefined {
  const origin = originOf(file, node);
  const declaration = variableOf(file, node)?.statement;
  // A component's markup, or its user, may set a `let` that the script never assigns.
  if (declaration?.type === "VariableDeclaration" && declaration.kind === "let") return undefined;
  const expression = file.expressionOf(origin);
  if (expression.kind === "constant") return Number.isNaN(expression.value) ? undefined : { literal: expression.value };
  if (expression.kind !== "member" || !/^[A-Z]/.test(expression.name)) return undefined;
  const { of, name } = expression;
  const member = { owner: file.textOf(of), member: name };
  const owner = file.scopes.variableOf(of.type === "MemberExpression" ? of.object : of);
  if (owner?.declarator.type === "TSEnumDeclaration") return enumMemberOf(file, owner.declarator, member);
  // The members of an imported enum are taken to differ.
  if (owner?.declarator.type.startsWith("Import")) return says(name, "aliases-member") ? undefined : member;
  const isFixed = owner?.writes.length === 0 && !owner.reads.some(({ parent }) => parent && isWritten(parent));
  const definition = isFixed ? typeOf(file, of, "syntax").definitionOf?.(name) : undefined;
  const value = definition && file.expressionOf(definition);
  if (!owner || value?.kind !== "constant") return undefined;
  const isTag = typeof value.value === "string" && value.value !== "";
  if (isTag || typeOf(file, of, "syntax").isReadonly || staysInSight(owner)) return { literal: value.value };
  return value.value ? member : undefined;
}

/** An object that is exported or handed on may hold settings, which other code fills in. */
function staysInSight({ statement, reads }: Variable<Node>): boolean {
  return (
    statement?.parent?.type !== "ExportNamedDeclaration" &&
    reads.every((read) => read.parent?.type === "MemberExpression" && read.parent.object === read)
  );
}

/** Two names of an enum may share a value, so its members are read as their values. */
function enumMemberOf(
  file: ScriptFile,
  { body: { members } }: NodeOf<"TSEnumDeclaration">,
  value: Extract<Value, { owner: string }>,
): Value | undefined {
  let literal: unknown = -1;
  for (const { id, initializer } of members) {
    const given = initializer && file.expressionOf(initializer);
    if (given) literal = given.kind === "constant" ? given.value : undefined;
    else literal = typeof literal === "number" ? literal + 1 : undefined;
    if (file.textOf(id) !== value.member) continue;
    return typeof literal === "number" || typeof literal === "string" ? { literal } : undefined;
  }
  return undefined;
}
