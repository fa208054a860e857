import type { Located } from "#analysis/syntax";
import type { JavaFile } from "./file.ts";
import { alwaysJumps } from "./flow.ts";
import type { JavaNode } from "./node.ts";
import { descendantsOf, isStatementList } from "./tree.ts";
import { type JavaVariable, variablesDeclaredBy } from "./variables.ts";

export interface PatternBinding {
  readonly variable: JavaVariable;
  /** The stretches of code that run only after the pattern has matched. */
  readonly scopes: readonly Located[];
}

/** `instanceof`, unless a bare type and the end of the test follow. */
const MAY_BIND = /\binstanceof\b(?!\s+[\w.]+\s*[)&|;?,:])/;

/** The variables that the `instanceof` patterns of the file declare. */
export function patternBindingsOf(file: JavaFile): PatternBinding[] {
  if (!file.hasWord("instanceof")) return [];
  return file.nodesAt(MAY_BIND, "instanceof_expression").flatMap((test) => {
    const pattern = test.field("pattern");
    const variables = pattern ? variablesOfPattern(file, pattern) : variablesDeclaredBy(file, test);
    return variables.map((variable) => ({ variable, scopes: scopesOfMatch(test) }));
  });
}

export function variablesOfPattern(file: JavaFile, pattern: JavaNode): JavaVariable[] {
  return descendantsOf(pattern).flatMap((node) => variablesDeclaredBy(file, node));
}

/** Follows the test outwards for as long as the value of the expression tells that it matched (JLS 6.3.1). */
function scopesOfMatch(test: JavaNode): Located[] {
  const scopes: Located[] = [];
  let matchedWhen = true;
  let node = test;
  for (; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.operator === "!") matchedWhen = !matchedWhen;
    else if (parent.operator === (matchedWhen ? "&&" : "||")) scopes.push(restOf(parent, node));
    else if (parent.type !== "parenthesized_expression") break;
  }
  const owner = node.parent;
  if (owner?.type === "guard" && matchedWhen) scopes.push(restOf(owner.parent!.parent!, owner));
  if (owner?.field("condition") !== node) return scopes;

  const whenTrue = owner.field("consequence") ?? owner.field("body");
  const whenFalse = owner.field("alternative");
  const [matched, unmatched] = matchedWhen ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  if (matched) scopes.push(owner.type === "for_statement" ? restOf(owner, node) : matched);
  const outlives = owner.type === "if_statement" ? alwaysJumps(unmatched) : !matchedWhen;
  if (outlives && owner.parent && isStatementList(owner.parent)) scopes.push(restOf(owner.parent, owner));
  return scopes;
}

function restOf(parent: JavaNode, child: JavaNode): Located {
  return { range: [child.range[1], parent.range[1]] };
}
