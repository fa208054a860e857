import { type Callback, type Located, lyingIn, type Reader } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

/**
 * Whether a part of a predicate gives the same each time that it is worked out. A function of another file is taken to
 * if its name is a question, or if it is about the element and its name betrays no change.
 */
export function isSteady<N extends Located>(reader: Reader<N>, { parameters }: Callback<N>, node: N): boolean {
  return reader.effectsOf(node).every((effect) => {
    const call = effect.kind === "call" ? reader.callOf(effect.node) : undefined;
    if (!call) return false;

    const isAboutElement = lyingIn(parameters[0]?.variable?.reads ?? [], call.node).length > 0;
    const isQuestion = says(call.name, "asks") && call.args.length > 0;
    return (isAboutElement || isQuestion) && !says(call.name, "unsteady");
  });
}
