/** Whether a function can end without a `return`.  */

import { alwaysThrows, type Fact, factsFrom } from "#analysis/flow";
import { booleanOf, originOf } from "#analysis/syntax";
import type { Node, NodeOf, ScriptFile } from "#script/syntax";
import { checkedTypeOf, typeOf } from "#script/types";

/** A path does not count where it needs a fact that `isRuledOut`. */
export function runsOffEnd(
  file: ScriptFile,
  body: Node,
  isRuledOut: (fact: Fact<Node>) => boolean = () => false,
): boolean {
  const isOpen = (test: Node, holds: boolean): boolean => !factsFrom(file, test, holds).some(isRuledOut);

  function completesIf(first: Node): boolean {
    let branch: Node | null = first;
    for (; branch?.type === "IfStatement"; branch = branch.alternate) {
      if (isOpen(branch.test, true) && completes(branch.consequent)) return true;
      if (!isOpen(branch.test, false)) return false;
    }
    return !branch || completes(branch);
  }

  function completes(node: Node): boolean {
    switch (node.type) {
      case "BlockStatement":
        return node.body.every(completes);
      case "IfStatement":
        return completesIf(node);
      case "TryStatement":
        return (
          (completes(node.block) || (!!node.handler && completes(node.handler.body))) &&
          (!node.finalizer || completes(node.finalizer))
        );
      case "SwitchStatement":
        return (
          mayMatchNoCase(file, node) ||
          node.cases.some(({ consequent }, i) => {
            const jump = consequent.findIndex(endsInBreak);
            return jump >= 0
              ? consequent.slice(0, jump).every(completes)
              : i === node.cases.length - 1 && consequent.every(completes);
          })
        );
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
        return !!node.test && booleanOf(file, node.test) !== true;
      case "LabeledStatement":
        return completes(node.body);
      case "ExpressionStatement":
        return !neverReturns(file, node.expression);
      default:
        return !/^(?:Return|Throw|Break|Continue)Statement$/.test(node.type);
    }
  }

  return body.type === "BlockStatement" && completes(body);
}

/** In TypeScript the cases may be all that a type allows, unless that is any number or any string. */
function mayMatchNoCase(file: ScriptFile, { discriminant, cases }: NodeOf<"SwitchStatement">): boolean {
  if (cases.some(({ test }) => !test || booleanOf(file, test) !== undefined)) return false;
  if (!file.isTypeScript) return true;
  const { kind, isUnion } = typeOf(file, discriminant);
  return !isUnion && (kind === "number" || kind === "string") && !mayBeTag(file, discriminant);
}

/** Without a checker, the literal types of a tagged union's members look like one string. */
function mayBeTag(file: ScriptFile, discriminant: Node): boolean {
  if (checkedTypeOf(file, discriminant)) return false;
  const read = file.expressionOf(originOf(file, discriminant));
  if (read.kind === "member") return typeOf(file, read.of).isUnion;
  return read.kind === "variable" && file.scopes.bindingOf(read.variable)?.identifiers[0]?.parent.type === "Property";
}

function endsInBreak(node: Node): boolean {
  const last = node.type === "BlockStatement" ? node.body.at(-1) : node;
  return last?.type === "BreakStatement" && !last.label;
}

function neverReturns(file: ScriptFile, expression: Node): boolean {
  if (expression.type === "TSSatisfiesExpression") return expression.typeAnnotation.type === "TSNeverKeyword";
  const call = file.callOf(expression);
  if (!call) return false;
  if (alwaysThrows(file, call)) return true;
  const { kind, mayBeUndefined, mayBeNull } = typeOf(file, expression);
  return kind === "never" && !mayBeUndefined && !mayBeNull;
}
