import { returnsOf } from "#analysis/flow";
import { fromName } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { streamMethods } from "#java/library";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { replace, type Rewrite, suggestOnly } from "#rewrite";
import { effectsOfStep } from "./callbacks.ts";

const STATEMENT_EXPRESSION = /^(?:method_invocation|(?:assignment|update)_expression)$/;

/** Hands the function of the last stage to a method that takes a consumer, if it is fit to be one. */
export function asConsumer(
  file: JavaFile,
  stage: JavaCall,
  end: JavaCall,
  method: string,
  change: string,
): Rewrite | undefined {
  const [argument] = stage.args;
  if (!argument || effectsOfStep(file, stage).length === 0 || stage.node.field("type_arguments")) return undefined;
  const text = consumerTextOf(file, stage, argument);
  if (!text || (stage.name !== "peek" && !streamMethods.is(stage, "maps"))) return undefined;
  return {
    label: `Use \`${method}()\`.`,
    edits: [replace(fromName(stage, end.node), `${method}(${text})`)],
    caveats: [suggestOnly(change)],
  };
}

function consumerTextOf(file: JavaFile, stage: JavaCall, argument: JavaNode): string | undefined {
  if (stage.name === "peek") return argument.text;
  const body = argument.type === "lambda_expression" ? argument.field("body") : undefined;
  // A consumer that makes a value would silence the finding, and still drop the value.
  const action = body ? file.callOf(body)?.name : /\w+$/.exec(argument.text)?.[0];
  if (says(action, "builds-value")) return undefined;
  if (argument.type === "method_reference") return argument.text;
  if (body?.type === "block") return withoutResult(file, argument, body);
  return body && STATEMENT_EXPRESSION.test(body.type) ? argument.text : undefined;
}

/** `x -> { x.act(); return x; }` without its `return`. */
function withoutResult(file: JavaFile, lambda: JavaNode, body: JavaNode): string | undefined {
  const [only, ...others] = returnsOf(file, { node: lambda, body });
  const [before, last] = body.children.slice(-2);
  if (!only?.value || others.length > 0 || only.node !== last) return undefined;
  if (!before || file.effectsOf(only.value).length > 0) return undefined;
  return file.text.slice(lambda.range[0], before.range[1]) + file.text.slice(last.range[1], lambda.range[1]);
}
