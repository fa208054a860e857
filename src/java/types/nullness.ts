import { contains, precedes } from "#analysis/syntax";
import {
  callOf,
  classBodyAround,
  isEffectivelyFinal,
  isPrimitive,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  OBJECT,
  STRING,
  valueOf,
  variableOf,
} from "#java/syntax";
import { fieldNamedBy } from "./fields.ts";
import { candidatesOf, jdkMethodOf, typesOfBody } from "./invocations.ts";
import { overriddenOf } from "./overrides.ts";
import { isSubtype } from "./subtyping.ts";
import { parameterTypeAt } from "./target-typing.ts";
import { typeOf } from "./type-of.ts";

const NEVER_NULL =
  /^(?:this|true|false|method_reference|(?!null)\w+_literal|(?:lambda|binary|unary|instanceof|\w+_creation)_expression)$/;

/** Whether the expression is proven not to be null. */
export function isNeverNull(file: JavaFile, node: JavaNode): boolean {
  const pending = new Set([node]);
  for (const next of pending) {
    const value = valueOf(file, next);
    if (isPrimitive(typeOf(file, next)) || isPrimitive(typeOf(file, value))) continue;
    if (value.type === "ternary_expression") pending.add(value.children[1]!).add(value.children[2]!);
    else if (value.type === "cast_expression") pending.add(value.field("value")!);
    else if (!isNeverNullValue(file, value)) return false;
  }
  return true;
}

const RUNS_ALL_PARTS =
  /^(?:argument_list|variable_declarator|field_access|method_invocation|(?:parenthesized|unary|object_creation)_expression)$/;

/** Whether an earlier statement is sure to have read a member of this variable, and so to have thrown on a null. */
export function wasDereferenced(file: JavaFile, node: JavaNode): boolean {
  const variable = variableOf(file, node);
  if (!variable || !isEffectivelyFinal(file, variable)) return false;
  return variable.reads.some((read) => {
    let part = read.parent!;
    if (part.field("object") !== read || isStaticMember(file, part)) return false;
    const isFirstOperand = ({ type, children }: JavaNode): boolean =>
      type === "binary_expression" && children[0] === part;
    while (RUNS_ALL_PARTS.test(part.parent!.type) || isFirstOperand(part.parent!)) part = part.parent!;
    const statement = part.parent!;
    const isRun = /^(?:local_variable_declaration|(?:expression|if)_statement)$/.test(statement.type);
    return (
      isRun && statement.parent!.type === "block" && contains(statement.parent!, node) && precedes(statement, node)
    );
  });
}

/** A static method or field may be named through a value, and then does not mind a null. */
export function isStaticMember(file: JavaFile, access: JavaNode): boolean {
  const call = callOf(file, access);
  if (call) return candidatesOf(file, call).some(({ isStatic }) => isStatic);
  return access.type === "field_access" && !!fieldNamedBy(file, access)?.modifiers.includes("static");
}

function isNeverNullValue(file: JavaFile, value: JavaNode): boolean {
  if (NEVER_NULL.test(value.type)) return true;
  const declaration = variableOf(file, value)?.declaration;
  const field = declaration ? undefined : fieldNamedBy(file, value);
  if (declaration?.type === "enum_constant" || field?.isEnumConstant || (field?.constant?.value ?? null) !== null)
    return true;
  const call = callOf(file, value);
  return !!call && givesValue(file, call);
}

/** Unless the table says otherwise, its methods give null only as an element, or as what a function of the user's gave them. */
function givesValue(file: JavaFile, call: JavaCall): boolean {
  const method = jdkMethodOf(file, call);
  if (!method || method.traits.includes("functional") || method.traits.includes("nullable")) return false;
  const passesOnText = method.name === "valueOf" && method.owner === STRING.name;
  if (passesOnText) return !call.args.some((arg) => mayPrintItself(file, arg));
  if (method.name === "toString") return !!method.receiver?.name.startsWith("java.lang.");
  if (!method.result?.isVariable) return true;
  if (method.name === "collect") return call.args.length === 1 && collectsToValue(file, call.args[0]!);
  return method.traits.includes("non-null");
}

/** Whether the value is shown to have a `toString()` of the project's, or its type admits a class of this file that has one. */
function mayPrintItself(file: JavaFile, value: JavaNode): boolean {
  const { name } = typeOf(file, value) ?? OBJECT;
  const printers = file.methods("toString").flatMap((method) => typesOfBody(file, classBodyAround(method)));
  return !!overriddenOf(file, value, ["toString"]) || printers.some((type) => isSubtype(file, type, name));
}

/** Whether it is a standard collector whose result no function of the user's can make null. */
export function collectsToValue(file: JavaFile, collector: JavaNode): boolean {
  let call = callOf(file, collector);
  while (call && jdkMethodOf(file, call) && /^(?:mapping|flatMapping|filtering)$/.test(call.name)) {
    call = callOf(file, call.args[1]);
  }
  const result = call && jdkMethodOf(file, call)?.result?.args[2];
  if (!call || !result?.isVariable) return !!result;
  const method = jdkMethodOf(file, call)!;
  const suppliers = call.args.filter(
    (_, index) => parameterTypeAt(method, index)?.name === "java.util.function.Supplier",
  );
  const isMade = (made: JavaNode | undefined): boolean => !!made && NEVER_NULL.test(valueOf(file, made).type);
  return (
    file.library.is(call, "non-null") &&
    suppliers.every(
      (supplier) => /::\s*new$/.test(valueOf(file, supplier).text) || isMade(file.callbackOf(supplier)?.result),
    )
  );
}
