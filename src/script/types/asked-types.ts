/** The types that the file's own code asks of a value, which a rewrite that widens its type has to meet. */

import { factsAt } from "#analysis/flow";
import { contains } from "#analysis/syntax";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { annotatedType } from "./annotations.ts";
import { functionNamedBy } from "./callbacks.ts";
import { annotationOf } from "./exact-types.ts";
import { ofKind, type ScriptType } from "./model.ts";

const PRESENT = ofKind("mixed");

/** Follows the value through locals and results that infer their type, up to a test of it. */
export function typesAskedOf(file: ScriptFile, value: Node): ScriptType[] {
  const asked: ScriptType[] = [];
  const uses = new Set([value]);
  for (const use of uses) {
    const { type, next = [] } = demandOn(file, use);
    if (type && type.kind !== "unknown") asked.push(type);
    for (const each of next) uses.add(each);
  }
  return asked;
}

function demandOn(file: ScriptFile, use: Node): { type?: ScriptType; next?: readonly Node[] } {
  const { parent } = use;
  const declaredFor = (name: Node | undefined): ScriptType | undefined => {
    const annotation = name && !Reflect.get(name, "optional") ? annotationOf(name) : undefined;
    return annotation && annotatedType(file, annotation);
  };
  switch (parent?.type) {
    case "MemberExpression":
      return parent.object === use && !parent.optional ? { type: PRESENT } : {};
    case "CallExpression":
      return {
        type: declaredFor(
          functionNamedBy(file, parent.callee)?.params[parent.arguments.findIndex((each) => each === use)],
        ),
      };
    case "VariableDeclarator": {
      if (annotationOf(parent)) return { type: declaredFor(parent) };
      if (parent.id.type !== "Identifier") return { type: PRESENT };
      const reads = file.variableInitializedBy(use)?.reads ?? [];
      const isTested = (read: Node): boolean =>
        factsAt(file, read).some(({ test }) => reads.some((other) => contains(test, other)));
      return { next: reads.filter((read) => !isTested(read)) };
    }
    case "ReturnStatement":
    case "ArrowFunctionExpression": {
      const owner = file.functionOf(use);
      if (!owner || !isFunction(owner) || owner.async || owner.generator) return {};
      if (owner.returnType) return { type: annotatedType(file, owner.returnType) };
      const name = owner.id ? file.scopes.variableOf(owner.id) : file.variableInitializedBy(owner);
      const calls = name?.reads.flatMap((read) =>
        read.parent?.type === "CallExpression" && read.parent.callee === read ? [read.parent] : [],
      );
      return { next: calls };
    }
    default:
      return {};
  }
}
