import { type Printer, Steps } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import { callbackCaveats } from "./callback-safety.ts";
import { declarationOf } from "./declaration.ts";
import { arrow, precedenceOf, replaceExpression } from "./printing.ts";

export function stepsOf(file: ScriptFile): Steps<Node> {
  return new Steps({
    reader: file,
    mayShadow: true,
    bare: (node) => node,
    precedenceOf,
    fit(node, code) {
      const { text } = replaceExpression(file, node, code);
      const isShorthand = node.parent?.type === "Property" && node.parent.shorthand;
      return isShorthand && text !== file.textOf(node) ? `${file.textOf(node)}: ${text}` : text;
    },
    isTotallyOrdered(node) {
      const { kind, mayBeUndefined } = typeOf(file, node);
      const expression = file.expressionOf(node);
      if (expression.kind === "constant") return Number.isFinite(expression.value);
      return kind === "number" && !mayBeUndefined && expression.kind === "size";
    },
    nameOf: (node) => (file.scopes.isName(node) ? node.name : undefined),
    variableNamed: (name, at) => file.scopes.variableNamed(name, at),
    callback: (parameters, body) => arrow(file, parameters, body),
    caveatsInCallback: (moved, at) =>
      callbackCaveats(
        file,
        moved.filter(({ parent }) => !moved.includes(parent!)),
        at,
      ),
    caveatsOfInlining: () => [],
    declaration: (variable, value) => declarationOf(file, variable, value),
    isHoisted: ({ type }) => type === "FunctionDeclaration",
    isFree: (node) => /^(?:constant|variable)$/.test(file.expressionOf(node).kind),
  });
}

export function printerOf(file: ScriptFile): Printer<Node> {
  return stepsOf(file).printer;
}
