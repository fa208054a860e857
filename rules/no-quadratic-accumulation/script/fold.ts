import type { Call, Callback, Variable } from "#analysis/syntax";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";

export interface Fold {
  readonly call: Call<Node>;
  readonly source: Node;
  readonly callback: Callback<Node>;
  readonly accumulator: Variable<Node>;
  /** The accumulator's type, where the code writes it. */
  readonly type: string | undefined;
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
  return { call, source, callback, accumulator: first.variable, type: written && file.textOf(written) };
}
