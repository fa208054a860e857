import { contains, type Variable } from "#analysis/syntax";
import { checkedThrowerIn } from "#java/effects";
import {
  descendantsOf,
  evaluatedNodesOf,
  isEffectivelyFinal,
  type JavaFile,
  type JavaNode,
  jumpTargetOf,
  variableOf,
  writerOf,
} from "#java/syntax";
import { type Caveat, type Caveats, reportOnly } from "#rewrite";

/**
 * Why the nodes would not compile as the body of a lambda. The bound variables are those that become its parameters,
 * or that the rewrite otherwise takes care of.
 */
export function lambdaCaveats(
  file: JavaFile,
  moved: readonly JavaNode[],
  bound: readonly (Variable<JavaNode> | undefined)[] = [],
): Caveats {
  const isMoved = (node: JavaNode | undefined): boolean => !!node && moved.some((root) => contains(root, node));

  function variableCaveat(name: JavaNode): Caveat | undefined {
    const variable = name.type === "identifier" ? variableOf(file, name) : undefined;
    if (!variable || variable.kind === "shared" || bound.includes(variable)) return undefined;
    if (isMoved(variable.declarator)) {
      const escapes = name === variable.nameNode && !variable.uses.every(isMoved);
      return escapes
        ? reportOnly(`\`${variable.name}\` is used outside the code that would move into a lambda.`)
        : undefined;
    }
    if (writerOf(name)) return reportOnly(`A lambda cannot assign to \`${variable.name}\`.`);
    if (isEffectivelyFinal(file, variable)) return undefined;
    return reportOnly(`A lambda cannot use \`${variable.name}\`, which is not effectively final.`);
  }

  function jumpCaveat(node: JavaNode): Caveat | undefined {
    const keyword = /^(return|break|continue|yield)_statement$/.exec(node.type)?.[1];
    return keyword && !isMoved(jumpTargetOf(node)) ? reportOnly(`\`${keyword}\` cannot leave a lambda.`) : undefined;
  }

  return moved
    .flatMap((root) => [
      ...descendantsOf(root).map(variableCaveat),
      ...evaluatedNodesOf(root).map(jumpCaveat),
      exceptionCaveat(checkedThrowerIn(file, root)),
    ])
    .filter((caveat) => caveat !== undefined);
}

function exceptionCaveat(thrower: JavaNode | undefined): Caveat | undefined {
  if (!thrower) return undefined;
  const subject = thrower.type === "method_invocation" ? `\`${thrower.field("name")!.text}()\`` : "The code";
  return reportOnly(`${subject} may throw a checked exception, which a lambda cannot pass on.`);
}
