/** The types that JSDoc declares in a JavaScript file. Each function gives `undefined` where it tells nothing. */

import { firstFrom } from "#analysis/syntax";
import { type FunctionNode, isFunction, type Node, type ScriptFile } from "#script/syntax";
import { docType } from "./doc-types.ts";
import { type ScriptType, UNDEFINED, unionOf } from "./model.ts";

interface Tag {
  readonly name: string;
  readonly type: string;
  /** What follows the type: `xs` or `[xs=[]]` for a parameter. */
  readonly subject: string;
}

/** What a comment on a function or a variable may stand before. */
const HOLDERS =
  /^(?:VariableDeclarat(?:or|ion)|Export(?:Named|Default)Declaration|MethodDefinition|Property(?:Definition)?|AssignmentExpression)$/;

/** `@type` on a variable, a field, or an assignment to a field. */
export function documentedType(file: ScriptFile, declaration: Node): ScriptType | undefined {
  const tag = tagsOn(file, declaration).find(({ name }) => name === "type");
  return known(tag && docType(file, tag.type, declaration));
}

/** `@param` on the function, or `@type` before the parameter. */
export function documentedParameter(file: ScriptFile, parameter: Node): ScriptType | undefined {
  const { parent } = parameter;
  const owner = parent?.type === "AssignmentPattern" && parent.left === parameter ? parent.parent : parent;
  if (parameter.type !== "Identifier" || !owner || !isFunction(owner)) return undefined;
  const isOwn = ({ name, subject }: Tag): boolean =>
    /^(?:param|arg|argument)$/.test(name) && subject.replace(/^\[|\]$|=.*/g, "") === parameter.name;
  const tags = tagsOn(file, owner);
  if (tags.some(({ name }) => name === "overload")) return undefined;
  const tag = tags.find(isOwn) ?? tagsBefore(file, parameter.range[0]).find(({ name }) => name === "type");
  const type = known(tag && docType(file, tag.type, owner));
  const mayBeLeftOut = tag?.subject.startsWith("[") && owner === parent;
  return type && mayBeLeftOut ? unionOf([type, UNDEFINED]) : type;
}

export function documentedResult(file: ScriptFile, node: FunctionNode): ScriptType | undefined {
  const tag = tagsOn(file, node).find(({ name }) => name === "returns" || name === "return");
  return known(tag && docType(file, tag.type, node));
}

/** A `@type` comment before an expression in parentheses. */
export function documentedCast(file: ScriptFile, node: Node): ScriptType | undefined {
  const [start, end] = node.range;
  if (file.text[start - 1] !== "(" || file.text[end] !== ")") return undefined;
  const tag = tagsBefore(file, start - 1).find(({ name }) => name === "type");
  return known(tag && docType(file, tag.type, node));
}

function known(type: ScriptType | undefined): ScriptType | undefined {
  return type?.kind === "unknown" ? undefined : type;
}

function tagsOn(file: ScriptFile, node: Node): Tag[] {
  for (let holder = node; ; holder = holder.parent) {
    const tags = tagsBefore(file, holder.range[0]);
    if (tags.length > 0 || !holder.parent || !HOLDERS.test(holder.parent.type)) return tags;
    if (holder.parent.type === "VariableDeclaration" && holder.parent.declarations[0] !== holder) return [];
  }
}

function tagsBefore(file: ScriptFile, offset: number): Tag[] {
  const comment = file.comments[firstFrom(file.comments, offset) - 1];
  if (!comment || !file.text.startsWith("/**", comment.range[0])) return [];
  let end = comment.range[1];
  while (/\s/.test(file.text.charAt(end))) end++;
  if (end !== offset || file.isTypeScript) return [];
  const tags = tagsIn(file.textOf(comment).replace(/\s*[\r\n]\s*\*?/g, " "));
  // Such a comment declares a type, and says nothing of the code after it.
  return /@(?:typedef|callback)\b/.test(file.textOf(comment)) ? [] : tags;
}

function tagsIn(comment: string): Tag[] {
  return [...comment.matchAll(/@(\w+)\s*(\{)?/g)].map(({ 0: opening, 1: name = "", 2: brace, index }) => {
    if (!brace) return { name, type: "", subject: "" };
    const start = index + opening.length;
    let end = start;
    for (let depth = 1; depth > 0 && end < comment.length; end++) {
      if (comment[end] === "{") depth++;
      else if (comment[end] === "}") depth--;
    }
    return { name, type: comment.slice(start, end - 1), subject: /^\s*([^\s*]*)/.exec(comment.slice(end))?.[1] ?? "" };
  });
}
