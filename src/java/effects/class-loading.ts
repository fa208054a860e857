/** What the first use of a class sets off: its static initializers. */

import { contains } from "#analysis/syntax";
import {
  argumentsOf,
  cachedPerKey,
  classBodyAround,
  evaluatedNodesOf,
  hasModifier,
  isPrimitive,
  type JavaFile,
  type JavaNode,
  type JavaType,
  lineageOf,
  membersOf,
  sourceClassOf,
  STRING,
  typeNamedBy,
  typeOfThis,
  unboxed,
  variableOf,
} from "#java/syntax";
import { fieldNamedBy, jdkMethodOf, typeOf } from "#java/types";
import { effectsOf, type JavaEffect } from "./effects.ts";

/** Whether reading a variable or a static field is shown to run nothing that could act or throw. */
export function readsQuietly(file: JavaFile, read: JavaNode): boolean {
  const owner = classLoadedBy(file, read);
  if (!owner)
    return (
      !!variableOf(file, read) ||
      !!qualifierOf(file, read) ||
      (read.type === "identifier" && isCopiedConstant(file, read))
    );
  const declared = sourceClassOf(file, owner);
  const isItsOwn = !!declared?.field((read.field("field") ?? read).text);
  const opened = isItsOwn && !declared!.hasSuperclass ? declared!.open() : undefined;
  return !!opened && !!onlySetsFields(opened.file, opened.node);
}

/** The effect of a read, a static call or a `new` that may be the first use of a class whose initializer acts. */
export function effectsOfLoading(file: JavaFile, node: JavaNode): readonly JavaEffect[] {
  const owner = file.sources.distance === 0 ? classLoadedBy(file, node) : undefined;
  const opened = sourceClassOf(file, owner)?.open();
  const effects = opened ? (outerEffectsOf(opened.file, opened.node) ?? []) : [];
  // A holder class is there to be loaded late. In any other, a call that cannot be read is mostly for a logger.
  const isHolder = node.type === "field_access" && !!owner?.declaration;
  const acts = effects.some((effect) => isHolder || isShownToAct(opened!.file, effect));
  return acts ? [{ kind: "call", node }] : [];
}

function isShownToAct(file: JavaFile, effect: JavaEffect): boolean {
  if (effect.kind === "mutation") return !!variableOf(file, effect.target) || !!fieldNamedBy(file, effect.target);
  return effect.kind === "write" || (effect.kind === "call" && !!effect.isExternal);
}

/** None for a constant that the compiler copies, a class of the JDK, and a class that must be loaded by then. */
function classLoadedBy(file: JavaFile, node: JavaNode): JavaType | undefined {
  const variable = variableOf(file, node);
  if (variable && !variable.isStatic) return undefined;
  const owner = variable
    ? typeOfThis(file, classBodyAround(variable.declaration))
    : node.type === "object_creation_expression"
      ? typeOf(file, node)
      : qualifierOf(file, node);
  if (!owner || owner.name.startsWith("java.") || isLoadedAt(file, owner, node)) return undefined;
  return isCopiedConstant(file, node) ? undefined : owner;
}

function isCopiedConstant(file: JavaFile, node: JavaNode): boolean {
  const { constant, type } = fieldNamedBy(file, node) ?? {};
  return !!constant && constant.value !== null && (isPrimitive(type) || type?.name === STRING.name);
}

function qualifierOf(file: JavaFile, node: JavaNode): JavaType | undefined {
  const object = node.field("object");
  return object && typeNamedBy(file, object);
}

/** The code of a class runs after it and its superclasses are loaded. That of a static member class does not wait. */
function isLoadedAt(file: JavaFile, { declaration }: JavaType, node: JavaNode): boolean {
  const body = declaration?.field("body");
  for (let around = classBodyAround(node); body && around.parent; around = classBodyAround(around.parent)) {
    if (around === body || (body.type === "class_body" && lineageOf(file, around).includes(body))) return true;
    if (/^(?:enum|record|interface)_declaration$/.test(around.parent.type) || hasModifier(around.parent, "static"))
      break;
  }
  return false;
}

function initializersOf(declaration: JavaNode): JavaNode[] {
  const isEnum = declaration.type === "enum_declaration";
  return membersOf(declaration.field("body")!).filter(
    (member) =>
      /^(?:static_initializer|constant_declaration|enum_constant)$/.test(member.type) ||
      (member.type === "field_declaration" && hasModifier(member, "static")) ||
      (isEnum && /^(?:constructor_declaration|field_declaration|block)$/.test(member.type)),
  );
}

/** What the initializers do beside giving the class's own fields their values. */
const outerEffectsOf = cachedPerKey((file, declaration: JavaNode): JavaEffect[] | undefined =>
  initializersOf(declaration)
    .flatMap((part) => effectsOf(file, part))
    .filter((effect) => {
      const changed =
        effect.kind === "mutation" ? variableOf(file, effect.target) : effect.kind === "write" && effect.variable;
      return !changed || !contains(declaration, changed.declarator);
    }),
);

const onlySetsFields = cachedPerKey(
  (file, declaration: JavaNode): boolean | undefined =>
    initializersOf(declaration).every((part) => evaluatedNodesOf(part).every((node) => cannotFail(file, node))) &&
    outerEffectsOf(file, declaration)?.length === 0,
);

function cannotFail(file: JavaFile, node: JavaNode): boolean {
  switch (node.type) {
    case "method_invocation": {
      const method = jdkMethodOf(file, file.callOf(node)!);
      const takesLiterals = argumentsOf(node).every(({ type }) => /^(?!null)\w+_literal$/.test(type));
      return !!method?.traits.includes("factory") && takesLiterals;
    }
    case "object_creation_expression":
      return argumentsOf(node).length === 0 && !!typeOf(file, node)?.name.startsWith("java.");
    case "field_access":
      return readsQuietly(file, node);
    case "identifier": {
      const variable = variableOf(file, node);
      if (!variable || variable.nameNode === node) return true;
      const type = typeOf(file, node);
      return unboxed(type) === type && readsQuietly(file, node);
    }
    default:
      return !/^(?:array_access|cast_expression)$/.test(node.type) && !/^[/%]/.test(node.operator ?? "");
  }
}
