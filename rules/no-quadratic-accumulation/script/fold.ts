import type { Call, Callback, Variable } from "#analysis/syntax";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { annotationOf } from "#script/types";

export interface Fold {
  readonly call: Call<Node>;
  readonly source: Node;
  readonly callback: Callback<Node>;
  readonly accumulator: Variable<Node>;
  /** The accumulator's type, where the code writes it. */
  readonly type: string | undefined;
  /** Whether the fold's place has that type, and so gives it to a pipeline too. */
  readonly isTypedByPlace: boolean;
}

export function foldOf(file: ScriptFile, call: Call<Node>): Fold | undefined {
  const {
    receiver: source,
    args: [reducer, seed],
    node,
  } = call;
  const callback = reducer && file.callbackOf(reducer);
  const first = callback?.parameters[0];
  const isAsync = !!callback && isFunction(callback.node) && callback.node.async;
  if (!source || !callback || !first?.variable || isAsync) return undefined;
  const written =
    (node.type === "CallExpression" ? node.typeArguments?.params[0] : undefined) ??
    (first.node.type === "Identifier" ? first.node.typeAnnotation?.typeAnnotation : undefined) ??
    (isFunction(callback.node) ? callback.node.returnType?.typeAnnotation : undefined) ??
    (seed?.type === "TSAsExpression" || seed?.type === "TSTypeAssertion" ? seed.typeAnnotation : undefined);
  const [type, around] = [written, declaredAround(file, node)].map((each) => each && file.textOf(each));
  return {
    call,
    source,
    callback,
    accumulator: first.variable,
    type: type ?? around,
    isTypedByPlace: !!around && (type ?? around) === around,
  };
}

/** The type of the variable or the result that the fold is, from which TypeScript takes the accumulator's. */
function declaredAround(file: ScriptFile, fold: Node): Node | undefined {
  const { parent } = fold;
  if (parent?.type === "VariableDeclarator") return annotationOf(parent);
  const owner = parent?.type === "ReturnStatement" ? file.functionOf(parent) : parent;
  return owner && isFunction(owner) && !owner.async && !owner.generator ? owner.returnType?.typeAnnotation : undefined;
}
