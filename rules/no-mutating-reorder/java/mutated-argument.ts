import { sortedForEnd, statementOfCall } from "#analysis/lists";
import { fromName, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { argumentsFor, callsOf, type Sort } from "#java/idioms";
import { importType, type JavaFile, type JavaNode, parametersOf, valueOf } from "#java/syntax";
import { ownMethodsOf, typeOf } from "#java/types";
import { freshName, printType } from "#java/write";
import { insertLinesBefore, quote, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import {
  announcesChange,
  areAllCopies,
  isChangedAnyway,
  isChangeKnown,
  parameterBehind,
  readsForResult,
  readsServedByCopy,
} from "../mutated-argument.ts";

export function mutatedArgument(file: JavaFile, { call, subject, kind }: Sort): Finding<MessageId> | undefined {
  const reordersAll = call.name !== "swap" && call.args.length <= 2;
  const statement = reordersAll ? statementOfCall(file, call.node) : undefined;
  const parameter = statement && parameterBehind(file, subject);
  if (!statement || !parameter) return undefined;
  const method = file.functionOf(statement);
  const body = method?.type === "method_declaration" ? method.field("body") : undefined;
  if (!method || !body || !parametersOf(method).includes(parameter.declarator)) return undefined;
  // The array of a variable arity call is made for it.
  if (parameter.declarator.text.includes("...")) return undefined;
  const name = method.field("name")?.text ?? "";
  const isOnPurpose = announcesChange(name) || says(name, "commands") || isChangedAnyway(file, subject);
  if (isOnPurpose || isChangeKnown(file, method, callsOf(file, method)) || !isCallersOwn(file, subject))
    return undefined;
  if (!readsForResult(file, { node: method, body }, statement, subject)) return undefined;
  if (areAllCopies(file, argumentsFor(file, parameter))) return undefined;
  if (/sort/i.test(call.name) && sortedForEnd(file, call.node, subject)) return undefined;
  return {
    at: fromName(call),
    messageId: "callersList",
    skipsTests: true,
    data: { copy: kind === "array" ? "clone()" : "new ArrayList<>(…)", method: call.name, list: quote(subject.text) },
    rewrites: [reorderingCopy(file, statement, subject, call.name)],
  };
}

/** A getter may hand out a copy, and so may any method that merely looks like one. */
function isCallersOwn(file: JavaFile, list: JavaNode): boolean {
  const call = file.callOf(valueOf(file, list));
  if (!call) return true;
  const [getter, ...others] = ownMethodsOf(file, call);
  const result = getter && others.length === 0 ? file.callbackOf(getter)?.result : undefined;
  return variableOf(file, result)?.kind === "shared";
}

function reorderingCopy(file: JavaFile, statement: JavaNode, list: JavaNode, method: string): Rewrite | undefined {
  const reads = readsServedByCopy(file, statement, list);
  const type = typeOf(file, list);
  const written = printType(file, type, statement);
  const isArray = type?.name === "[]";
  if (!reads || !written || !(isArray || /^java\.util\.(?:Array)?List$/.test(type?.name ?? ""))) return undefined;
  const name = freshName(file, statement, COPY_NAMES.get(method) ?? "sorted", "copy");
  const maker = isArray ? undefined : importType(file, "java.util.ArrayList");
  const copy = maker ? `new ${maker.name}<>(${list.text})` : `${list.text}.clone()`;
  return {
    label: "Reorder a copy.",
    edits: [
      ...(maker?.edits ?? []),
      ...written.edits,
      insertLinesBefore(file.text, statement, [`${written.name} ${name} = ${copy};`]),
      ...[list, ...reads].map((read) => replace(read, name)),
    ],
    caveats: [suggestOnly("The caller's list then keeps its order.")],
  };
}

const COPY_NAMES = new Map([
  ["reverse", "reversed"],
  ["shuffle", "shuffled"],
  ["rotate", "rotated"],
]);
