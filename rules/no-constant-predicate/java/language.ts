import type { Domain, Value } from "#analysis/predicates";
import { says } from "#analysis/vocabulary";
import { streamEndingAt } from "#java/idioms";
import {
  isIntegral,
  type JavaFile,
  type JavaNode,
  type JavaVariable,
  typeNamedBy,
  unboxed,
  unwrap,
  valueOf,
  variableOf,
} from "#java/syntax";
import { fieldNamedBy, typeOf } from "#java/types";
import { printerOf } from "#java/write";
import type { Language } from "../predicate.ts";

export function languageOf(file: JavaFile): Language<JavaNode> {
  return {
    reader: file,
    printer: printerOf(file),
    constantOf: (node) => constantOf(file, node),
    domainOf: (node) => domainOf(file, node),
    mayTestForNaN(value, operator, by) {
      const type = unboxed(typeOf(file, value));
      return by === "operator" && (type ? /^(?:double|float)$/.test(type.name) : operator === "!=");
    },
    isRepeatable({ name, node }) {
      const stream = name === "anyMatch" ? streamEndingAt(file, node) : undefined;
      const isPlain = stream?.steps.length === 1 && stream.through.length === 0 && !!file.callOf(stream.source);
      return isPlain && !!stream.collection && file.effectsOf(stream.collection).length === 0;
    },
  };
}

function constantOf(file: JavaFile, node: JavaNode): Value | undefined {
  if (isSetting(file, node)) return undefined;
  const value = valueOf(file, node);
  const expression = file.expressionOf(value);
  if (expression.kind === "constant") {
    const isChar = value.type === "character_literal";
    const literal = isChar ? String(expression.value).charCodeAt(0) : expression.value;
    return { literal, type: typeof literal === "number" ? unboxed(typeOf(file, node))?.name : undefined };
  }
  const variable = variableOf(file, value);
  if (variable) {
    const { type, parent } = variable.declaration;
    return type === "enum_constant" ? { owner: `${parent?.range[0]}`, member: variable.name } : undefined;
  }
  const field = fieldNamedBy(file, value);
  if (field?.constant && field.type?.name !== "char") return { literal: field.constant.value };
  if (field && !field.isEnumConstant) return undefined;
  // The constants of a class that cannot be read are taken to differ.
  if (expression.kind !== "member" || value.type !== "field_access" || !/^[A-Z][A-Z\d_]*$/.test(expression.name))
    return undefined;
  const owner = typeNamedBy(file, expression.of)?.name;
  if (owner === "java.lang.Boolean") return { literal: expression.name === "TRUE" };
  return owner && !says(expression.name, "aliases-constant") ? { owner, member: expression.name } : undefined;
}

/** A field that is not final may be set from outside, by an annotation or by reflection. */
function isSetting(file: JavaFile, node: JavaNode): boolean {
  const seen = new Set<JavaVariable>();
  for (let variable = variableOf(file, unwrap(node)); variable && !seen.has(variable);) {
    if (variable.kind === "shared" && !variable.isFinal) return true;
    seen.add(variable);
    variable = variable.initializer && variableOf(file, unwrap(variable.initializer));
  }
  return false;
}

function domainOf(file: JavaFile, node: JavaNode): Domain {
  if (!isIntegral(typeOf(file, node))) return "real";
  const expression = file.expressionOf(node);
  const owner = expression.kind === "size" ? typeOf(file, expression.of) : undefined;
  return owner && /^java\.(?:util|lang)\.|^\[\]$/.test(owner.name) ? "count" : "integer";
}
