import type { Statement } from "#analysis/syntax";
import { cachedPerKey } from "./cache.ts";
import { callOf } from "./calls.ts";
import type { JavaFile } from "./file.ts";
import { alwaysJumps, isSwitchStatement, jumpTargetOf } from "./flow.ts";
import type { JavaNode } from "./node.ts";
import { unwrap } from "./tree.ts";
import { variablesDeclaredBy } from "./variables.ts";

type JavaStatement = Statement<JavaNode>;
type Case = Extract<JavaStatement, { kind: "switch" }>["cases"][number];

const OTHER: JavaStatement = { kind: "other" };

export const statementOf = cachedPerKey((file, node: JavaNode): JavaStatement => {
  switch (node.type) {
    case "CompilationUnit":
    case "block":
    case "constructor_body":
    case "switch_block_statement_group":
      return { kind: "block", body: statementsOf(node) };
    case "expression_statement": {
      const expression = node.children[0]!;
      if (isSwitchStatement(expression)) return readSwitch(expression);
      return readForEachCall(file, expression) ?? { kind: "expression", expression };
    }
    case "local_variable_declaration":
    case "field_declaration":
    case "constant_declaration":
      return { kind: "declare", variables: variablesDeclaredBy(file, node) };
    case "if_statement": {
      const then = node.field("consequence");
      return then ? { kind: "if", test: conditionOf(node), then, otherwise: node.field("alternative") } : OTHER;
    }
    case "switch_expression":
      return isSwitchStatement(node) ? readSwitch(node) : OTHER;
    case "break_statement":
      return { kind: "break", target: jumpTargetOf(node) };
    case "continue_statement":
      return { kind: "continue", target: jumpTargetOf(node) };
    case "labeled_statement":
      return node.children[1] ? { kind: "labelled", body: node.children[1] } : OTHER;
    case "return_statement":
      return { kind: "return", value: node.children[0] };
    case "throw_statement":
      return { kind: "throw" };
    case "enhanced_for_statement":
    case "for_statement":
    case "while_statement":
      return readLoop(file, node);
    default:
      return OTHER;
  }
});

function statementsOf(list: JavaNode): readonly JavaNode[] {
  return list.children.filter(({ type }) => type !== "switch_label");
}

/** Without the parentheses that belong to the statement. */
function conditionOf(statement: JavaNode): JavaNode {
  return statement.field("condition")!.children[0]!;
}

function readLoop(file: JavaFile, node: JavaNode): JavaStatement {
  const body = node.field("body");
  if (!body) return OTHER;
  if (node.type === "while_statement") return { kind: "while", test: conditionOf(node), body };
  if (node.type === "for_statement") {
    const init = node.field("init");
    const declared = init ? variablesDeclaredBy(file, init) : [];
    return { kind: "for", declared, test: node.field("condition"), updates: node.fields("update"), body };
  }
  const variables = variablesDeclaredBy(file, node);
  const source = node.field("value")!;
  return {
    kind: "for-each",
    source,
    binding: node.field("name"),
    variables,
    index: undefined,
    body,
    callback: undefined,
  };
}

/** `xs.forEach(x -> …)` and `xs.stream().forEach(x -> …)`, whose source is `xs`. A map's two parameters are no match. */
function readForEachCall(file: JavaFile, expression: JavaNode): JavaStatement | undefined {
  const call = callOf(file, expression);
  if (!call?.receiver || !/^forEach(?:Ordered)?$/.test(call.name) || call.args.length !== 1) return undefined;
  const lambda = unwrap(call.args[0]!);
  const callback = lambda.type === "lambda_expression" ? file.callbackOf(lambda) : undefined;
  if (callback?.parameters.length !== 1) return undefined;
  const { node: binding, variable } = callback.parameters[0]!;
  const inner = callOf(file, call.receiver);
  const source = (inner?.name === "stream" && inner.args.length === 0 && inner.receiver) || call.receiver;
  const variables = variable ? [variable] : [];
  return { kind: "for-each", source, binding, variables, index: undefined, body: callback.body, callback: lambda };
}

function readSwitch(node: JavaNode): JavaStatement {
  return { kind: "switch", subject: conditionOf(node), cases: node.field("body")!.children.flatMap(casesOf) };
}

function casesOf(group: JavaNode): Case[] {
  const labels = group.children.filter(({ type }) => type === "switch_label");
  return labels.map((label) => {
    const body = label === labels.at(-1) ? statementsOf(group) : [];
    // `case null, default`
    const values = label.children.some(({ text }) => text === "default") ? [] : label.children;
    return { values, body, fallsThrough: group.type !== "switch_rule" && !alwaysJumps(body.at(-1)) };
  });
}
