/** What making an object does, apart from evaluating the arguments. */

import { jdkClassOf } from "#java/library";
import {
  acceptsArgumentCount,
  argumentsOf,
  cachedPerKey,
  classBodyAround,
  constructorsOf,
  hasModifier,
  type JavaFile,
  type JavaNode,
  type JavaType,
  type JavaVariable,
  membersOf,
  sourceClassOf,
  typeOfThis,
} from "#java/syntax";
import { isFunctionLiteral } from "#java/types";
import { callEffectsOf, effectsOf, type JavaEffect } from "./effects.ts";
import { distinct } from "./site.ts";

export function effectsOfCreation(file: JavaFile, node: JavaNode, type: JavaType | undefined): readonly JavaEffect[] {
  const anonymous = node.childOfType("class_body");
  const count = node.type === "object_creation_expression" ? argumentsOf(node).length : undefined;
  const effects = [
    ...constructionOf(file, node, type, count),
    ...(anonymous ? initializationOf(file, anonymous, count) : []),
  ];
  const functions = argumentsOf(node).filter((arg) => !sourceClassOf(file, type) && isFunctionLiteral(arg));
  const atCreation = (effect: JavaEffect): JavaEffect =>
    effect.kind === "throw" || effect.kind === "call" ? { ...effect, node } : { kind: "call", node };
  return [...distinct(effects.map(atCreation)), ...functions.flatMap((arg) => callEffectsOf(file, arg))];
}

function constructionOf(
  file: JavaFile,
  node: JavaNode,
  type: JavaType | undefined,
  count?: number,
): readonly JavaEffect[] {
  const declared = sourceClassOf(file, type);
  const opened = declared?.open();
  if (opened) {
    const body = opened.node.field("body")!;
    return [
      ...initializationOf(opened.file, body, count),
      ...(inheritedBy(opened.file, body) ?? [{ kind: "call", node }]),
    ];
  }
  const isPlain =
    !!type &&
    (type.name === "[]" || isThrowableName(type) || (!!jdkClassOf(type.name) && !type.name.startsWith("java.io.")));
  return isPlain ? [] : [{ kind: "call", node }];
}

const inheritedBy = cachedPerKey((file, body: JavaNode): readonly JavaEffect[] | undefined => {
  const self = typeOfThis(file, body)!;
  const { hasSuperclass, supertypes } = sourceClassOf(file, self)!;
  return hasSuperclass && !isThrowableName(self) ? constructionOf(file, body, supertypes[0]) : [];
});

function isThrowableName({ name }: JavaType): boolean {
  return /(?:Exception|Error)$/.test(name);
}

/** The initializers, and the constructors that take so many arguments. All may run if one of those calls another. */
function initializationOf(file: JavaFile, body: JavaNode, count: number | undefined): JavaEffect[] {
  const isInitializer = (member: JavaNode): boolean =>
    member.type === "block" || (member.type === "field_declaration" && !hasModifier(member, "static"));
  const all = constructorsOf(body);
  const fitting = all.filter(
    (one) => count === undefined || !one.field("parameters") || acceptsArgumentCount(one, count),
  );
  const constructors = fitting.some(({ text }) => /\bthis\s*\(/.test(text)) ? all : fitting;
  return [...membersOf(body).filter(isInitializer), ...constructors.map((member) => member.field("body")!)]
    .flatMap((part) => effectsOf(file, part))
    .filter((effect) => !isInitialization(effect));
}

/** A write to a parameter or to the new object's own field, or the call of another of its constructors. */
function isInitialization(effect: JavaEffect): boolean {
  if (effect.kind === "call") return effect.node.type === "explicit_constructor_invocation";
  if (effect.kind === "mutation") return effect.target.type === "this";
  const variable = effect.kind === "write" ? (effect.variable as JavaVariable | undefined) : undefined;
  if (variable && variable.kind !== "shared") return true;
  return !!variable && !variable.isStatic && classBodyAround(variable.declaration) === classBodyAround(effect.node);
}
