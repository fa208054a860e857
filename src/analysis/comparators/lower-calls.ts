/** Calls as terms: built-ins by their meaning, helpers by their bodies, and the rest as keys. */

import type { Call, Located, Reader } from "#analysis/syntax";
import { propertyNameOf, says } from "#analysis/vocabulary";
import type { Lowering } from "./lowering.ts";
import {
  constant,
  isOfOneArgument,
  operation,
  type Operator,
  RANDOM,
  Sides,
  sidesOf,
  type Term,
  UNKNOWN,
} from "./term.ts";
import { textFunctionOf } from "./text-functions.ts";

const STATIC_FUNCTIONS: readonly (readonly [RegExp, Operator, number])[] = [
  [/^(?:Integer|Long|Short|Byte|Character|Double|Float|Boolean|Ints|Longs|Doubles)\.compare$/, "order", 2],
  [/^(?:Math|Integer|Long)\.sign(?:um)?$/, "sign", 1],
  [/^(?:Number\.|Double\.|Float\.)?isNaN$/, "is-nan", 1],
  [/^Number$/, "number", 1],
  [/^Object\.is$/, "==", 2],
  [/^Objects\.equals?$/, "equals", 2],
  ...(["abs", "trunc", "round", "floor", "ceil"] as const).map(
    (name) => [RegExp(`^Math\\.${name}$`), name, 1] as const,
  ),
  ...(["min", "max"] as const).map((name) => [RegExp(`^Math\\.${name}$`), name, 2] as const),
];

const BOXING = /^(?:Integer|Long|Double|Float|Boolean)\.valueOf$/;

export function lowerCall<N extends Located>(lowering: Lowering<N>, written: Call<N>): Term {
  const { dialect, reader } = lowering;
  const call = borrowedBy(reader, written) ?? written;
  // A visitor reads `this` without saying so.
  if (call.args.some((arg) => /^new\b[^(]*\([^{]*\)\s*\{/.test(reader.textOf(arg)))) return UNKNOWN;
  const args = call.args.map((arg) => lowering.lower(arg));
  const callee = call.receiver ? `${reader.textOf(call.receiver)}.${call.name}` : call.name;
  const helper = dialect.helperOf(call);
  const builtIn = helper ? undefined : staticFunction(lowering, call, callee, args);
  if (builtIn) return builtIn;
  const isOnThis = dialect.isOnThis(call);
  const receiver = call.receiver && !isOnThis ? lowering.lower(call.receiver) : isOnThis ? lowering.self : undefined;
  const method = receiver && !callee.startsWith("super.") && builtInMethod(lowering, call, receiver, args);
  if (method) return method;
  const operands = receiver ? [receiver, ...args] : args;
  const inlined = helper && lowering.inline(helper, receiver, args);
  if (inlined?.isKnown || (inlined && sidesOf(operands) === Sides.both && inlined.kind !== "unknown")) return inlined;
  if (inlined && lowering.isRandom(inlined)) return inlined;
  if (says(call.name, "random") && sidesOf(args) === Sides.none) return RANDOM;
  if (says(call.name, "changes-state") || (inlined && sidesOf(operands) === Sides.none)) return UNKNOWN;
  const delegated = says(call.name, "compares") && delegation(lowering, call, callee, receiver, args);
  if (delegated) return delegated;
  if (!receiver || args.length > 0) return lowering.keys.derived(call.name, operands, { name: call.name });
  const access = inlined || says(call.name, "calculates") ? "method" : "accessor";
  return lowering.keys.property(receiver, propertyNameOf(call.name), access);
}

/** `String.prototype.localeCompare.call(a, b)` is `a.localeCompare(b)`. */
function borrowedBy<N extends Located>(reader: Reader<N>, call: Call<N>): Call<N> | undefined {
  const [receiver, ...args] = call.args;
  const path = call.name === "call" && call.receiver ? reader.textOf(call.receiver) : "";
  const name = /^(?:String|Number|Date)\.prototype\.(\w+)$/.exec(path)?.[1];
  return name && receiver ? { ...call, receiver, name, args } : undefined;
}

function staticFunction<N extends Located>(
  lowering: Lowering<N>,
  call: Call<N>,
  callee: string,
  args: readonly Term[],
): Term | undefined {
  const [first] = args;
  if (first && args.length === 1) {
    if (BOXING.test(callee)) return first;
    if (callee === "Boolean") return operation("not", operation("not", first));
    if (callee === "Objects.isNull") return operation("==", first, constant(null));
    if (callee === "Objects.nonNull") return operation("!=", first, constant(null));
  }
  const operator = STATIC_FUNCTIONS.find(([pattern, , count]) => count === args.length && pattern.test(callee))?.[1];
  return operator && lowering.operate(call.node, operator, call.args, args);
}

function builtInMethod<N extends Located>(
  lowering: Lowering<N>,
  call: Call<N>,
  receiver: Term,
  args: readonly Term[],
): Term | undefined {
  const { name } = call;
  const [other] = args;
  const textFunction = receiver.sides !== Sides.none && textFunctionOf(name, args);
  if (textFunction) {
    return lowering.keys.derived(`${name}:${other?.id ?? ""}`, [receiver], { name, textFunction });
  }
  if (!other) {
    if (name === "size" || name === "length") return lowering.lengthOf(receiver);
    if (name === "isEmpty")
      return operation("==", { ...lowering.lengthOf(receiver), text: `${receiver.text}.size()` }, constant(0));
    return says(name, "converts-in-order") ? { ...receiver, type: undefined } : undefined;
  }
  if (args.length > 1) return undefined;
  const nodes = [call.receiver, call.args[0]];
  if (name === "compareToIgnoreCase" || name === "equalsIgnoreCase") {
    const folded = [receiver, other].map((text) => lowerCaseOf(lowering, text));
    return lowering.operate(call.node, name === "equalsIgnoreCase" ? "equals" : "order", nodes, folded);
  }
  const operator = operatorOfMethod(name);
  return operator && lowering.operate(call.node, operator, nodes, [receiver, other]);
}

function operatorOfMethod(name: string): Operator | undefined {
  if (name === "compareTo") return "order";
  if (name === "localeCompare") return "collate";
  if (says(name, "equal")) return "equals";
  if (says(name, "less")) return "<";
  return says(name, "greater") ? ">" : undefined;
}

function lowerCaseOf<N extends Located>({ keys }: Lowering<N>, text: Term): Term {
  if (text.kind === "constant" && typeof text.value === "string") return constant(text.value.toLowerCase());
  const textFunction = text.sides === Sides.none ? undefined : textFunctionOf("toLowerCase", []);
  const folded = keys.derived("toLowerCase:", [text], { name: "toLowerCase", ...(textFunction && { textFunction }) });
  return { ...folded, text: `${text.text ?? ""}.toLowerCase()` };
}

/** A comparator that is out of sight is taken to be sound: it puts its two inputs in some order of its own. */
function delegation<N extends Located>(
  lowering: Lowering<N>,
  call: Call<N>,
  callee: string,
  receiver: Term | undefined,
  args: readonly Term[],
): Term | undefined {
  const given = args.map((term, index) => ({ term, node: call.args[index] }));
  const isReceiverCompared = receiver && given.filter(({ term }) => term.sides !== Sides.none).length === 1;
  const operands = isReceiverCompared ? [{ term: receiver, node: call.receiver }, ...given] : given;
  const compared = operands.filter(({ term }) => term.sides !== Sides.none);
  if (compared.length !== 2 || !compared.every(({ term }) => isOfOneArgument(term))) return undefined;
  const orderedBy = isReceiverCompared ? call.name : callee;
  const label = [orderedBy, ...args.filter(({ sides }) => sides === Sides.none).map(({ id }) => id)].join();
  const ranks = compared.map(({ term }) => ({
    ...lowering.keys.derived(label, [term], { name: call.name, orderedBy }),
    text: term.text ?? "",
  }));
  const nodes = compared.map(({ node }) => node);
  return lowering.operate(call.node, "order", nodes, ranks);
}
