import {
  type Comparator,
  type Counterexample,
  describeCounterexample,
  type Diagnosis,
  needsTie,
} from "#analysis/comparators";
import type { Located, Reader } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** The properties that tell any two elements apart, by their names. */
export const IDENTITY_PATHS = [...IDENTITY_KEYS, "_id", "fileName", "filename", "filePath"].map((name) => [name]);

/** What a language's messages recommend. */
export interface Advice {
  readonly shuffle: string;
  readonly wideComparison: string;
}

export function messageFor<N extends Located>(
  reader: Reader<N>,
  { defect, comparator }: Diagnosis<N>,
  advice: Advice,
): Omit<Finding<MessageId>, "at" | "rewrites"> {
  const vocabulary = { names: namesOf(comparator), isMethod: comparator.isMethod, quote };
  const counterexample =
    "counterexample" in defect && defect.counterexample
      ? describeCounterexample(defect.counterexample, vocabulary)
      : "";
  const example = counterexample && `. ${counterexample.replace(/^w/, "W").replace(/^b/, "B")}`;
  switch (defect.kind) {
    case "random":
      return { messageId: "random", data: { call: advice.shuffle }, skipsTests: true };
    case "same-side":
      return { messageId: "sameSide", data: { code: quote(reader.textOf(defect.site.node)) } };
    case "lopsided": {
      const [left = "", right = ""] = defect.site.operands.map((operand) => operand && quote(reader.textOf(operand)));
      return { messageId: "lopsided", data: { left: left || "this", right } };
    }
    case "measure":
      return { messageId: "measure" };
    case "boolean":
      return { messageId: "boolean", data: { example } };
    case "unread": {
      const name = comparator.callback.parameters[comparator.isMethod ? 0 : defect.position]?.variable?.name;
      const argument = name ? `\`${name}\`` : `its ${defect.position === 0 ? "first" : "second"} argument`;
      return { messageId: "unread", data: { argument, example } };
    }
    case "breach":
      return {
        messageId: messageIdOf(defect.counterexample),
        data: { counterexample, example, call: advice.wideComparison },
        isPedantic: defect.isMinor,
        skipsTests: true,
      };
  }
}

function messageIdOf(counterexample: Counterexample): MessageId {
  const { law, answers } = counterexample;
  if (answers.some(({ hasLostDifference }) => hasLostDifference)) return "narrowed";
  if (answers.some(({ outcome }) => outcome.kind === "nothing")) return "noResult";
  if (law !== "swap") return law === "self" ? "self" : "chain";
  return needsTie(counterexample) ? "tie" : "swap";
}

const THIRD_NAMES = new Map([
  ["y", "z"],
  ["second", "third"],
]);

/** The comparator's own names for two elements where it has them, and one for a third. */
function namesOf({ callback, isMethod }: Comparator<unknown>): string[] {
  const [first, second = first === "a" ? "b" : "other"] = callback.parameters.map(({ variable }) => variable?.name);
  const areTellingNames = !!first && first !== second && first !== "_" && second !== "_";
  if (isMethod || !areTellingNames) return ["a", "b", "c"];
  const numbered = second.endsWith("2") ? second.replace(/2$/, "3") : THIRD_NAMES.get(second);
  const third = [numbered, "c", "d", "e"].find((name) => name && name !== first && name !== second)!;
  return [first, second, third];
}

/** A function up to its block. One that is an expression is short enough to underline whole. */
export function headOfComparator<N extends Located>(
  reader: Reader<N>,
  { callback: { node, body } }: Comparator<N>,
): Located {
  if (reader.statementOf(body).kind !== "block") return node;
  const [start] = node.range;
  return { range: [start, start + reader.text.slice(start, body.range[0]).trimEnd().length] };
}
