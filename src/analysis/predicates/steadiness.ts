import { type Callback, type Located, lyingIn, type Reader } from "#analysis/syntax";
import { wordsOf } from "#analysis/vocabulary";

const ASKS = /^(?:is|has|can|get|contains|includes|equals|match|matches|exists|starts|ends)$/;
const MOVES_ON =
  /^(?:next|read|poll|pop|take|shift|random|rand|consume|advance|peek|fetch|now|time|increment|decrement|and|create|try|roll|sample|sampled|tick|step|recv|receive|scan|eat|pull|dequeue|remove|toggle)$/;

/**
 * Whether a part of a predicate gives the same each time that it is worked out. A function of another file is taken to
 * if its name is a question, or if it is about the element and its name betrays no change.
 */
export function isSteady<N extends Located>(reader: Reader<N>, { parameters }: Callback<N>, node: N): boolean {
  return reader.effectsOf(node).every((effect) => {
    const call = effect.kind === "call" ? reader.callOf(effect.node) : undefined;
    if (!call) return false;
    const words = wordsOf(call.name);
    const isAboutElement = lyingIn(parameters[0]?.variable?.reads ?? [], call.node).length > 0;
    const isQuestion = ASKS.test(words[0] ?? "") && call.args.length > 0;
    return (isAboutElement || isQuestion) && !words.some((word) => MOVES_ON.test(word));
  });
}
