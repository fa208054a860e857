import type { Located } from "#analysis/syntax";
import { isAccessorName } from "#analysis/vocabulary";
import {
  isIntegral,
  isPrimitive,
  isVariableName,
  type JavaFile,
  type JavaNode,
  type JavaType,
  unwrap,
  variableNamed,
} from "#java/syntax";
import { typeOf } from "#java/types";
import {
  type Code,
  indentAt,
  indentUnitOf,
  lineEndOf,
  Precedence,
  primary,
  type Printer,
  Steps,
  within,
  write,
} from "#rewrite";
import { printType } from "./print-type.ts";
import { fitInto, precedenceOf } from "./printing.ts";

const LONGEST_CHAIN = 84;
const LONGEST_CALL = 104;

export function stepsOf(file: JavaFile): Steps<JavaNode> {
  return new Steps({
    reader: file,
    mayShadow: false,
    bare: unwrap,
    precedenceOf,
    fit: (node, code) => fitInto(file, node, code),
    isTotallyOrdered: (node) => isIntegral(typeOf(file, node)),
    nameOf: (node) => (isVariableName(node) ? node.text : undefined),
    variableNamed: (name, at) => variableNamed(file, name, at),
    callback: (parameters, body) => write`${parameters.join()} -> ${body}`,
    caveatsInCallback: () => [],
    caveatsOfInlining: () => [],
    declaration: ({ statement, declarator, name }, value) =>
      statement && !declarator.field("dimensions")
        ? write`${file.text.slice(statement.range[0], declarator.range[0])}${name} = ${value};`
        : undefined,
    isFree: () => false,
  });
}

export function printerOf(file: JavaFile): Printer<JavaNode> {
  return stepsOf(file).printer;
}

/** `name -> body`, or `Type::getX` where the body only calls an accessor of an element whose class is known. */
export function lambda(file: JavaFile, at: JavaNode, name: string, body: Code, elementType?: JavaType): string {
  const accessor = body.text.startsWith(`${name}.`)
    ? /^\w+(?=\(\)$)/.exec(body.text.slice(name.length + 1))?.[0]
    : undefined;
  const isPlainClass =
    elementType &&
    elementType.args.length === 0 &&
    !elementType.isVariable &&
    !elementType.wildcard &&
    !isPrimitive(elementType);
  const owner = accessor && isAccessorName(accessor) && isPlainClass ? printType(file, elementType, at) : undefined;
  return owner?.edits.length === 0 ? `${owner.name}::${accessor}` : `${name} -> ${body.text}`;
}

/** Calls on a receiver: on one line, or where that would be long, each step after the first on its own. */
export function chain(file: JavaFile, at: Located, receiver: Code, steps: readonly string[]): Code {
  const parts = [within(Precedence.primary, receiver), ...steps];
  const indent = indentAt(file.text, at.range[0]);
  const own = steps[0] === "stream()" ? 2 : 1;
  const longest = parts.length <= own + 1 ? LONGEST_CALL : LONGEST_CHAIN;
  if (indent.length + parts.join(".").length <= longest || parts.length <= own) return primary(parts.join("."));
  const lineBreak = lineEndOf(file.text) + indent + indentUnitOf(file.text).repeat(2);
  return primary([parts.slice(0, own).join("."), ...parts.slice(own)].join(`${lineBreak}.`));
}
