import { callGiven } from "#analysis/syntax";
import { readsQuietly } from "#java/effects";
import {
  isIntegral,
  isStatementExpression,
  isVariableName,
  type JavaFile,
  type JavaNode,
  typeNamedBy,
  unwrap,
  variableNamed,
} from "#java/syntax";
import { candidatesOf, expectedTypeOf, functionShapeOf, jdkMethodOf, resultPicksOverload, typeOf } from "#java/types";
import { madeOf, Precedence, type Printer, replace, reportOnly, Steps, write } from "#rewrite";
import { lambdaCaveats } from "./lambda-safety.ts";
import { caveatOfInlining } from "./local-types.ts";
import { fitInto, precedenceOf } from "./printing.ts";

const OTHER_OVERLOAD = reportOnly("The lambda might then fit another overload.");

const OPPOSITES = new Map([
  ["anyMatch", "noneMatch"],
  ["noneMatch", "anyMatch"],
]);

export function stepsOf(file: JavaFile): Steps<JavaNode> {
  return new Steps({
    reader: file,
    mayShadow: false,
    bare: unwrap,
    precedenceOf,
    fit: (node, code) => fitInto(file, node, code),
    isTotallyOrdered: (node) => isIntegral(typeOf(file, node)),
    oppositeOf(node) {
      const call = file.callOf(node);
      const opposite = call && OPPOSITES.get(call.name);
      return opposite && jdkMethodOf(file, call)?.owner.startsWith("java.util.stream.")
        ? { edit: replace({ range: call.nameRange }, opposite), isDenial: call.name === "noneMatch" }
        : undefined;
    },
    nameOf: (node) => (isVariableName(node) ? node.text : undefined),
    variableNamed: (name, at) => variableNamed(file, name, at),
    callback(parameters, body) {
      const head = parameters.length === 1 ? parameters.join() : `(${parameters.join(", ")})`;
      return madeOf([body], `${head} -> ${body.text}`, Precedence.assignment);
    },
    caveatsInCallback: (moved, at) => lambdaCaveats(file, moved, at),
    caveatsOfInlining: (local, read) => [caveatOfInlining(file, local, read)],
    caveatsAt: (node, { text, precedence }) => [
      mustBeStatement(file, node) &&
        (precedence < Precedence.primary || !text.endsWith(")")) &&
        reportOnly("Only a call can stand there."),
      text.endsWith(")") && choosesOverload(file, node) && OTHER_OVERLOAD,
    ],
    caveatsOfStatement: (at, { text }) => [
      /^return\b/.test(text) && resultPicksOverload(file, file.functionOf(at)) && OTHER_OVERLOAD,
    ],
    declaration: ({ statement, declarator, name }, value) =>
      statement && !declarator.field("dimensions")
        ? write`${file.text.slice(statement.range[0], declarator.range[0])}${name} = ${value};`
        : undefined,
    returnsAsDeclared({ statement, declarator }) {
      const written = statement?.field("type")?.text;
      return written === "boolean" || (!!written && written === file.functionOf(declarator)?.field("type")?.text);
    },
    isFree: (node) => isFree(file, unwrap(node)),
  });
}

export function printerOf(file: JavaFile): Printer<JavaNode> {
  return stepsOf(file).printer;
}

/** It is a whole statement, or the body of a lambda that may give nothing. */
function mustBeStatement(file: JavaFile, node: JavaNode): boolean {
  const { parent } = node;
  if (node.type !== "method_invocation" || parent?.type !== "lambda_expression") return isStatementExpression(node);
  const shape = functionShapeOf(file, expectedTypeOf(file, parent));
  return !shape || shape.result?.name === "void";
}

/** A lambda whose body is no call cannot be a `Consumer` or a `Runnable`, which may be what picks a method. */
function choosesOverload(file: JavaFile, node: JavaNode): boolean {
  const isBody = node.parent?.type === "lambda_expression" && node.type !== "method_invocation";
  const taker = isBody ? callGiven(file, node.parent) : undefined;
  return !!taker && candidatesOf(file, taker).filter(({ source }) => source).length > 1;
}

function isFree(file: JavaFile, node: JavaNode): boolean {
  if (/^(?:identifier|field_access)$/.test(node.type)) return readsQuietly(file, node);
  if (file.expressionOf(node).kind === "constant" || /^(?:this|class_literal)$/.test(node.type)) return true;
  const call = file.callOf(node);
  if (!call || (call.receiver && !typeNamedBy(file, call.receiver))) return false;
  return call.args.length === 0 && /^(?:empty\w*|of)$/.test(call.name) && !!jdkMethodOf(file, call)?.isStatic;
}
