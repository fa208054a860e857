/** What the declarations of a class and its members say, as plain data. */

import type { Trait } from "#analysis/library";
import { classBodyAround, membersOf } from "./classes.ts";
import type { JavaFile } from "./file.ts";
import { literalOf, signedLiteralOf } from "./literals.ts";
import type { JavaNode } from "./node.ts";
import type { ClassHeader, SourceField, SourceMethod } from "./source-class.ts";
import { hasModifier, parametersOf, unwrap } from "./tree.ts";
import type { JavaType } from "./type.ts";
import { type JavaVariable, variablesDeclaredBy } from "./variables.ts";
import {
  nameOfTypeParameter,
  typeParametersOf,
  type TypeReader,
  typeWrittenIn,
  withDimensions,
} from "./written-types.ts";

const KINDS: Record<string, ClassHeader["kind"]> = {
  class_declaration: "class",
  enum_declaration: "enum",
  record_declaration: "record",
};

export function headerOf(declaration: JavaNode, read: TypeReader): ClassHeader {
  const parameters = typeParametersOf(declaration);
  return {
    kind: KINDS[declaration.type] ?? "interface",
    modifiers: modifiersOf(declaration),
    variables: parameters.map(nameOfTypeParameter),
    boundedVariables: parameters.filter((parameter) => parameter.childOfType("type_bound")).map(nameOfTypeParameter),
    supertypes: writtenSupertypesOf(declaration).map((type) => read(type)),
    hasSuperclass: !!declaration.childOfType("superclass"),
  };
}

export function writtenSupertypesOf(declaration: JavaNode): JavaNode[] {
  return declaration.children
    .filter(({ type }) => type === "superclass" || type === "super_interfaces" || type === "extends_interfaces")
    .flatMap((clause) => clause.childOfType("type_list")?.children ?? clause.children);
}

/** Without annotations, and with the `public` that a member of an interface need not write. */
function modifiersOf(declaration: JavaNode): string[] {
  const written = declaration.childOfType("modifiers")?.children.filter(({ type }) => !type.endsWith("annotation"));
  const modifiers = written?.map(({ text }) => text) ?? [];
  const isImplied = declaration.parent?.type === "interface_body" && !modifiers.includes("private");
  return isImplied ? [...modifiers, "public"] : modifiers;
}

/** It is short enough for a getter, or returns `this` or a new object. */
const MAY_END_TELLINGLY = /^[^]{0,160}$|\breturn\s+(?:this\s*;|new\b)/;

export function methodDeclaredBy(file: JavaFile, method: JavaNode, read: TypeReader): SourceMethod {
  const parameters = parametersOf(method);
  const isConstructor = method.type.endsWith("constructor_declaration");
  const name = isConstructor ? "new" : method.field("name")!.text;
  const body = method.field("body");
  // Most bodies of another file are then never parsed.
  const statements = body && MAY_END_TELLINGLY.test(body.text) ? body.children : body && [];
  const returned = body && statements && onlyReturnedIn(body, statements);
  return {
    name,
    modifiers: modifiersOf(method),
    parameters: parameters.map((parameter) => typeWrittenIn(parameter, read)),
    isVarargs: parameters.at(-1)?.type === "spread_parameter",
    result: typeWrittenIn(method, read),
    variables: typeParametersOf(method).map(nameOfTypeParameter),
    thrown: method.childOfType("throws")?.children.map((type) => read(type)) ?? [],
    traits: traitsOf(returned),
    offset: method.range[0],
    body: !statements ? "none" : statements.length === 1 && returned && isPlainRead(returned) ? "getter" : "other",
    isHook: !statements || isMeantToBeOverridden(method),
    get hasNamesake() {
      return file.methods(name).length > 1;
    },
  };
}

/** The value of a `return` that ends the body and is its only one. */
function onlyReturnedIn(body: JavaNode, statements: readonly JavaNode[]): JavaNode | undefined {
  const last = statements.at(-1);
  const isOnly = last?.type === "return_statement" && body.text.match(/\breturn\b/g)?.length === 1;
  return isOnly && last.children[0] ? unwrap(last.children[0]) : undefined;
}

function traitsOf(returned: JavaNode | undefined): Trait[] {
  if (returned?.type === "this") return ["returns-receiver"];
  return returned?.type === "object_creation_expression" ? ["fresh"] : [];
}

function isPlainRead(value: JavaNode): boolean {
  return /^(?:this\.)?[\w$]+$/.test(value.text) || !!literalOf(value);
}

function isMeantToBeOverridden(method: JavaNode): boolean {
  const owner = classBodyAround(method).parent;
  if (!owner || isSealedOff(modifiersOf(method)) || hasModifier(owner, "final") || hasModifier(owner, "private")) {
    return false;
  }
  const isSetter = /^\{\s*(?:this\.)?[\w$]+\s*=\s*[\w$]+\s*;\s*\}$/.test(method.field("body")!.text);
  return (
    hasModifier(method, "protected") || hasModifier(method, "default") || (hasModifier(owner, "abstract") && !isSetter)
  );
}

export function isSealedOff(modifiers: readonly string[]): boolean {
  return modifiers.some((modifier) => modifier === "static" || modifier === "private" || modifier === "final");
}

/** Fields, enum constants and record components. */
export function fieldsDeclaredIn(file: JavaFile, body: JavaNode): JavaVariable[] {
  const components = body.parent?.type === "record_declaration" ? parametersOf(body.parent) : [];
  return [...components, ...membersOf(body)]
    .filter(({ type }) => type !== "method_declaration")
    .flatMap((member) => variablesDeclaredBy(file, member));
}

export function fieldDeclaredBy(field: JavaVariable, self: JavaType, read: TypeReader): SourceField {
  const { name, declaration, declarator, initializer } = field;
  const isEnumConstant = declaration.type === "enum_constant";
  const dimensions = declarator === declaration ? undefined : declarator.field("dimensions");
  return {
    name,
    modifiers: [
      ...modifiersOf(declaration),
      ...(field.isStatic ? ["static"] : []),
      ...(field.isFinal ? ["final"] : []),
    ],
    type: isEnumConstant ? self : withDimensions(typeWrittenIn(declaration, read), dimensions),
    isEnumConstant,
    constant: field.isFinal && initializer ? signedLiteralOf(unwrap(initializer)) : undefined,
  };
}
