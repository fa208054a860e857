/** Whether code compiles, and means the same, as the body of a lambda. */

import { contains } from "#analysis/syntax";
import { checkedThrowerIn } from "#java/effects";
import {
  isEffectivelyFinal,
  type JavaFile,
  type JavaNode,
  type JavaVariable,
  jumpTargetOf,
  variableOf,
  writerOf,
} from "#java/syntax";
import { type Caveat, type Caveats, reportOnly } from "#rewrite";

export function lambdaCaveats(file: JavaFile, nodes: readonly JavaNode[], at: JavaNode): Caveats {
  const moved = new Set(nodes);
  const roots = nodes.filter(({ parent }) => !parent || !moved.has(parent));
  const rootOf = (node: JavaNode): JavaNode | undefined => roots.find((root) => contains(root, node));
  const declared = nodes.flatMap((node) => {
    const variable = variableOf(file, node);
    return variable?.nameNode === node ? [variable] : [];
  });
  // The bindings of patterns in two tests would meet in one expression.
  const bindings = declared.filter(({ nameNode }) => file.functionOf(nameNode) === file.functionOf(rootOf(nameNode)!));
  const twin = bindings.find((one) =>
    bindings.some((other) => other.name === one.name && rootOf(other.nameNode) !== rootOf(one.nameNode)),
  );

  function variableCaveat(use: JavaNode): Caveat | false {
    const variable = /^(?:identifier|field_access)$/.test(use.type) ? variableOf(file, use) : undefined;
    if (!variable) return false;
    const { name } = variable;
    if (declared.includes(variable)) {
      const escapes = !variable.uses.every((other) => rootOf(other));
      return escapes && reportOnly(`\`${name}\` is used outside the code that would move into a lambda.`);
    }
    const isField = variable.kind === "shared" && !isParameterAt(file, variable, use);
    if (writerOf(use)) return (!isField || variable.isFinal) && reportOnly(`A lambda cannot assign to \`${name}\`.`);
    const isSteady =
      isField || (variable.kind === "shared" ? variable.writes.length === 0 : isEffectivelyFinal(file, variable));
    return !isSteady && reportOnly(`A lambda cannot use \`${name}\`, which is not effectively final.`);
  }

  function jumpCaveat(node: JavaNode): Caveat | false {
    const keyword = /^(return|break|continue|yield)_statement$/.exec(node.type)?.[1];
    return !!keyword && !moved.has(jumpTargetOf(node) ?? at) && reportOnly(`\`${keyword}\` cannot leave a lambda.`);
  }

  return [
    twin && reportOnly(`\`${twin.name}\` would be declared twice.`),
    ...nodes.flatMap((node) => [variableCaveat(node), jumpCaveat(node)]),
    ...roots.map((root) => exceptionCaveat(checkedThrowerIn(file, root))),
  ];
}

/** In a record's compact constructor, a component is a parameter. */
function isParameterAt(file: JavaFile, { declaration }: JavaVariable, use: JavaNode): boolean {
  if (!declaration.type.endsWith("_parameter")) return false;
  let owner = file.functionOf(use);
  while (owner?.type === "lambda_expression") owner = file.functionOf(owner);
  return owner?.type === "compact_constructor_declaration";
}

function exceptionCaveat(thrower: JavaNode | undefined): Caveat | undefined {
  if (!thrower) return undefined;
  const subject = thrower.type === "method_invocation" ? `\`${thrower.field("name")!.text}()\`` : "The code";
  return reportOnly(`${subject} may throw a checked exception, which a lambda cannot pass on.`);
}
