import { type Caveat, type Caveats, reportOnly, suggestOnly } from "#rewrite";
import { isOptionalChain, isStaticCall, type Node, type ScriptFile, unwrap, withWrappers } from "#script/syntax";
import { annotationOf, mayBeArray, typeOf, unlessArray } from "#script/types";

/** With a function as their argument, these are an array's methods even where nothing shows the receiver. */
export const STAGES = ["filter", "map", "flatMap", "toSorted", "sort"];

export const COPIES = ["slice", "concat", "flat", "splice", "reverse", "toReversed", "toSpliced", "toArray", "split"];

export const STATICS = ["from", "keys", "values", "entries"];

const OWNERS = new Map([
  ["split", "string"],
  ["toArray", "iterator"],
]);

/** What it rests on that the expression gives an array; nothing where it may give something else. */
export function proofOf(file: ScriptFile, node: Node): Caveats | undefined {
  const call = file.callOf(node);
  if (!call?.receiver || isOptionalChain(node)) return undefined;
  const { name, receiver, args } = call;
  if (STATICS.includes(name))
    return isStaticCall(file, call, name === "from" ? "Array" : "Object", name) ? [] : undefined;
  if (!STAGES.includes(name) && !COPIES.includes(name)) return undefined;
  // A separator with this method decides what `split` gives.
  if (name === "split" && file.text.includes("Symbol.split")) return undefined;
  const { kind } = typeOf(file, receiver);
  if (kind === (OWNERS.get(name) ?? "array")) return [];
  if (kind !== "unknown" || !mayBeArray(file, receiver)) return undefined;
  if (name === "split" && args[0]?.type === "Literal") return [suggestOnly("This assumes that a string is split.")];
  const isStage =
    STAGES.includes(name) && !!args[0] && (!!file.callbackOf(args[0]) || file.scopes.isGlobal(args[0], "Boolean"));
  // `React.Children.map(children, f)` and the like take their list first, and may give null.
  return isStage ? [unlessArray(file, receiver)] : undefined;
}

/** What it rests on that a variable is still not null where it is read. */
export function caveatsOfHolder(file: ScriptFile, read: Node): Caveats {
  const writes = file.scopes.variableOf(read)?.writes ?? [];
  const assigned = writes.flatMap(({ parent }) => (parent && "right" in parent && proofOf(file, parent.right)) || []);
  return [...assigned, unlessTypeFollows(file, read)];
}

/** TypeScript goes by what a value is asserted to be, and by its variable's declared type if that is `unknown` or the read is in an inner function. */
function unlessTypeFollows(file: ScriptFile, read: Node): Caveat | false {
  const { declarator, initializer, writes = [] } = file.scopes.variableOf(read) ?? {};
  const assigned = writes.flatMap(({ parent }) => (parent && "right" in parent ? [parent.right] : []));
  const types = [read, ...(initializer ? [initializer] : []), ...assigned].flatMap((value) => {
    const asserted = [];
    for (let node = withWrappers(value); node !== unwrap(node); node = Reflect.get(node, "expression") as Node)
      if (node.type === "TSAsExpression" || node.type === "TSTypeAssertion") asserted.push(node.typeAnnotation);
    return asserted;
  });
  const declared = declarator && annotationOf(declarator);
  const isKept =
    declared?.type === "TSUnknownKeyword" || (declarator && file.functionOf(read) !== file.functionOf(declarator));
  const annotation = isKept && declared;
  const isPresent = (type: Node): boolean =>
    /^TS(?:Array|Tuple)Type$|^TSTypeOperator$/.test(type.type) ||
    (/^(?:Readonly)?Array<.*>$/s.test(file.textOf(type)) && type.type === "TSTypeReference");
  return (
    ![...types, ...(annotation ? [annotation] : [])].every(isPresent) &&
    reportOnly("Its declared type may need the check.")
  );
}
