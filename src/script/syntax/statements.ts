import type { ForEach, Statement } from "#analysis/syntax";
import type { ScriptFile } from "./file.ts";
import { isFunction, type Node, type NodeOf } from "./node.ts";

const OTHER = { kind: "other" } as const;

const JUMPS = new Set(["BreakStatement", "ContinueStatement", "ReturnStatement", "ThrowStatement"]);

export function statementOf(file: ScriptFile, node: Node): Statement<Node> {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return { kind: "block", body: node.body };
    case "SwitchCase":
      return { kind: "block", body: node.consequent };
    case "EmptyStatement":
      return { kind: "block", body: [] };
    case "ExpressionStatement":
      return forEachCallOf(file, node.expression) ?? { kind: "expression", expression: node.expression };
    case "VariableDeclaration":
      return { kind: "declare", variables: file.scopes.declaredBy(node) };
    case "IfStatement":
      return { kind: "if", test: node.test, then: node.consequent, otherwise: node.alternate ?? undefined };
    case "SwitchStatement":
      return {
        kind: "switch",
        subject: node.discriminant,
        cases: node.cases.map(({ test, consequent }) => ({
          values: test ? [test] : [],
          body: consequent,
          fallsThrough: !endsInJump(consequent),
        })),
      };
    case "BreakStatement":
    case "ContinueStatement":
      return { kind: node.type === "BreakStatement" ? "break" : "continue", target: targetOf(file, node) };
    case "LabeledStatement":
      return { kind: "labelled", body: node.body };
    case "ReturnStatement":
      return { kind: "return", value: node.argument ?? undefined };
    case "ThrowStatement":
      return { kind: "throw" };
    case "ForOfStatement": {
      const { left, right: source, body } = node;
      if (node.await || left.type !== "VariableDeclaration" || left.kind.includes("using")) return OTHER;
      const [binding, variables] = [left.declarations[0].id, file.scopes.declaredBy(left)];
      const loop = {
        kind: "for-each",
        source,
        binding,
        variables,
        index: undefined,
        body,
        callback: undefined,
      } as const;
      return overEntries(file, loop) ?? loop;
    }
    // The body of `for (const key in object)` runs only while there is an object, as if that were its test.
    case "ForInStatement":
      return node.left.type === "VariableDeclaration"
        ? { kind: "for", declared: file.scopes.declaredBy(node.left), test: node.right, updates: [], body: node.body }
        : OTHER;
    case "ForStatement": {
      const { init, update, body } = node;
      if (init && init.type !== "VariableDeclaration") return OTHER;
      const updates = update?.type === "SequenceExpression" ? update.expressions : update ? [update] : [];
      const declared = init ? file.scopes.declaredBy(init) : [];
      return { kind: "for", declared, test: node.test ?? undefined, updates, body };
    }
    case "WhileStatement":
      return { kind: "while", test: node.test, body: node.body };
    default:
      return OTHER;
  }
}

/** `for (const [index, element] of array.entries())` */
function overEntries(file: ScriptFile, loop: ForEach<Node>): ForEach<Node> | undefined {
  const [position, binding, ...others] = loop.binding?.type === "ArrayPattern" ? loop.binding.elements : [];
  if (position?.type !== "Identifier" || !binding || binding.type === "RestElement" || others.length > 0)
    return undefined;
  const call = file.callOf(loop.source);
  if (call?.name !== "entries" || !call.receiver || !file.isArray(call.receiver)) return undefined;
  const [index, ...variables] = loop.variables;
  return { ...loop, source: call.receiver, binding, variables, index };
}

/** `source.forEach((element, index) => …)` */
function forEachCallOf(file: ScriptFile, expression: Node): ForEach<Node> | undefined {
  const call = file.callOf(expression);
  const callback = call?.name === "forEach" && call.args.length === 1 ? call.args[0] : undefined;
  if (!call?.receiver || !callback || !isFunction(callback) || callback.async || callback.generator) return undefined;
  const [binding, position] = callback.params;
  const isPlain = binding?.type !== "RestElement" && (!position || position.type === "Identifier");
  if (!isPlain || callback.params.length > 2) return undefined;
  const parameters = file.scopes.declaredBy(callback).filter(({ kind }) => kind === "parameter");
  const index = parameters.find(({ declarator }) => declarator === position);
  const variables = parameters.filter((variable) => variable !== index);
  return { kind: "for-each", source: call.receiver, binding, variables, index, body: callback.body, callback };
}

function endsInJump(statements: readonly Node[]): boolean {
  const last = statements.at(-1);
  return !!last && (last.type === "BlockStatement" ? endsInJump(last.body) : JUMPS.has(last.type));
}

function targetOf(file: ScriptFile, jump: NodeOf<"BreakStatement" | "ContinueStatement">): Node | undefined {
  for (let outer: Node | undefined = jump.parent; outer; outer = outer.parent) {
    if (!jump.label) {
      if (file.isLoop(outer) || (outer.type === "SwitchStatement" && jump.type === "BreakStatement")) return outer;
    } else if (outer.type === "LabeledStatement" && outer.label.name === jump.label.name) {
      return file.isLoop(outer.body) ? outer.body : outer;
    }
  }
  return undefined;
}
