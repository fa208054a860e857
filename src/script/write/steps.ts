import { span, subtreeOf } from "#analysis/syntax";
import { type Code, type Edit, Precedence, type Printer, Steps } from "#rewrite";
import { cannotThrow } from "#script/effects";
import type { Node, ScriptFile } from "#script/syntax";
import { makesLocalCircular, mayBeNaN, typeOf } from "#script/types";
import { declarationOf, needsWidening } from "./declaration.ts";
import { caveatsAt, caveatsInCallback, caveatsOfInlining } from "./moving.ts";
import { arrow, fitted, precedenceOf } from "./printing.ts";

const known = new WeakMap<ScriptFile, Steps<Node>>();

export function stepsOf(file: ScriptFile): Steps<Node> {
  const steps = known.get(file) ?? makeSteps(file);
  known.set(file, steps);
  return steps;
}

function makeSteps(file: ScriptFile): Steps<Node> {
  return new Steps({
    reader: file,
    mayShadow: true,
    bare: (node) => node,
    precedenceOf,
    fit(node, code) {
      const text = fitted(file, node, code);
      const isShorthand = node.parent?.type === "Property" && node.parent.shorthand;
      const name = file.textOf(node);
      if (!isShorthand || text === name) return text;
      // A plain `__proto__: value` sets the prototype, which the shorthand does not.
      return `${name === "__proto__" ? `[${JSON.stringify(name)}]` : name}: ${text}`;
    },
    needlessParenthesesOf(node, code) {
      const { parent } = node;
      const isOperation = /^(?:Binary|Logical)Expression$/.test(node.type);
      if (parent?.type !== "ReturnStatement" || !isOperation || code.precedence < Precedence.primary) return undefined;
      const [open, close] = [file.sourceCode.getFirstToken(parent, 1)!, file.sourceCode.getTokenAfter(node)];
      const around = open.value === "(" && close ? span(open, close) : undefined;
      const isBare = around && file.textOf(around).slice(1, -1).trim() === file.textOf(node);
      return isBare && /\s/.test(file.text.charAt(open.range[0] - 1)) && /^[\w$[]/.test(code.text) ? around : undefined;
    },
    isTotallyOrdered(node) {
      const type = typeOf(file, node);
      const isIndex = file.callOf(node)?.name === "indexOf";
      return type.kind === "number" && !type.mayBeUndefined && (isIndex || !mayBeNaN(file, node));
    },
    nameOf: (node) => (file.scopes.isName(node) ? node.name : undefined),
    variableNamed: (name, at) => file.scopes.variableNamed(name, at),
    callback: (parameters, body) => arrow(file, parameters, body),
    caveatsInCallback: (moved, at) => caveatsInCallback(file, moved, at),
    caveatsOfInlining: (local, read) => caveatsOfInlining(file, local, read),
    caveatsAt: (node, code) => caveatsAt(file, node, code),
    declaration: (variable, value, at) =>
      makesLocalCircular(file, variable, at) ? undefined : declarationOf(file, variable, value),
    returnsAsDeclared(variable, value) {
      const { declarator } = variable;
      const annotation = declarator.type === "VariableDeclarator" ? declarator.id.typeAnnotation : undefined;
      const owner = file.functionOf(declarator);
      const isAnnotated = !!owner && "returnType" in owner && !!owner.returnType;
      if (!isAnnotated && value && needsWidening(file, variable, value)) return false;
      return (
        !annotation ||
        file.textOf(annotation) === ": boolean" ||
        (isAnnotated && !/\bany\b/.test(file.textOf(annotation)))
      );
    },
    isHoisted: ({ type }) => type === "FunctionDeclaration",
    isFree: (node) =>
      cannotThrow(file, node) && ![...subtreeOf(file, node)].some(({ type }) => /Call|Array/.test(type)),
  });
}

export function printerOf(file: ScriptFile): Printer<Node> {
  return stepsOf(file).printer;
}

export function replaceExpression(file: ScriptFile, node: Node, code: Code): Edit {
  return stepsOf(file).put(node, code);
}
