/** A list that a function has from its caller, and whether the function is meant to change it. */

import { mayAdd, mayRemove, returnsOf } from "#analysis/flow";
import { readsAfter, statementOfCall } from "#analysis/lists";
import {
  type Call,
  callGiven,
  callOn,
  contains,
  firstFrom,
  isCallbackParameter,
  type Located,
  Memo,
  originOf,
  precedes,
  type Reader,
  rootOf,
  userOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

const LONGEST_PATH = 8;

const changes = new Memo<boolean>();
const returns = new Memo<readonly (Located | undefined)[]>();

/** The parameter that the list is, or is a part of, also through constants. */
export function parameterBehind<N extends Located>(reader: Reader<N>, list: N): Variable<N> | undefined {
  for (let node: N | undefined = list, hops = 0; node && hops < LONGEST_PATH; hops++) {
    const root: Variable<N> | undefined = rootOf(reader, withoutFallback(reader, node));
    if (!root || root.writes.some((write) => precedes(write, list) && !isAssignedFrom(reader, write, list)))
      return undefined;
    if (root.kind === "parameter") return root;
    node = root.kind === "local" && root.writes.length === 0 ? root.initializer : undefined;
  }
  return undefined;
}

/** `xs` in `xs ?? []` and `xs || []`. */
function withoutFallback<N extends Located>(reader: Reader<N>, node: N): N {
  const view = reader.expressionOf(node);
  return view.kind === "or" || (view.kind === "binary" && view.operator === "??") ? view.left : node;
}

/** `xs = xs.sort(c)`, where the sort still has the caller's list. */
function isAssignedFrom<N extends Located>(reader: Reader<N>, write: N, list: N): boolean {
  const assignment = userOf(reader, write);
  return !!assignment && contains(assignment, list);
}

/** `sortRows`, `normalize`: the change is the function's job. */
export function announcesChange(name: string): boolean {
  return says(name, "rearranges") || says(name, "in-place");
}

/** The function's comment tells of the change, or a caller in the file calls it for nothing else. */
export function isChangeKnown<N extends Located>(
  reader: Reader<N>,
  declaration: N,
  calls: readonly Call<N>[],
): boolean {
  const comment = reader.comments[firstFrom(reader.comments, declaration.range[0]) - 1];
  const isAbove = !!comment && reader.text.slice(comment.range[1], declaration.range[0]).trim() === "";
  return (
    (isAbove && says(reader.textOf(comment), "documents-reorder")) ||
    calls.some(({ node }) => statementOfCall(reader, node))
  );
}

/** Whether no caller of a private function has a further use for what it passes, or has it from a caller in turn. */
export function areAllCopies<N extends Located>(reader: Reader<N>, passed: readonly N[] | undefined): boolean {
  const isHandedOn = (argument: N): boolean => {
    const earlier = parameterBehind(reader, argument);
    return !!earlier && !isCallbackParameter(reader, earlier.declarator);
  };
  return !!passed?.length && !passed.some((argument) => isKeptByCaller(reader, argument) || isHandedOn(argument));
}

/** In a field, or to read it afterwards. */
function isKeptByCaller<N extends Located>(reader: Reader<N>, argument: N): boolean {
  const variable = variableOf(reader, argument);
  if (variable && variable.kind !== "shared") {
    const user = userOf(reader, callGiven(reader, argument)?.node ?? argument);
    const assignment = user && reader.expressionOf(user);
    if (assignment?.kind === "assign" && variableOf(reader, assignment.target) === variable) return false;
    if (!readsAfter(reader, variable, reader.parentOf(argument) ?? argument).next().done) return true;
    return !!variable.initializer && variable.writes.length === 0 && isStored(reader, variable.initializer);
  }
  return isStored(reader, argument);
}

function isStored<N extends Located>(reader: Reader<N>, list: N): boolean {
  const view = reader.expressionOf(list);
  return view.kind === "variable"
    ? view.variable.kind === "shared"
    : view.kind === "member" && !reader.library.is(reader.callOf(list), "fresh", "stage", "terminal");
}

/** A function that also adds to a list or takes from it treats it as its own. */
export function isChangedAnyway<N extends Located>(reader: Reader<N>, list: N): boolean {
  const root = rootOf(reader, list);
  return !!root && changes.of(root, reader.textOf(list), () => changesContent(reader, root, list));
}

function changesContent<N extends Located>(reader: Reader<N>, root: Variable<N>, list: N): boolean {
  return root.reads.some((read) => {
    let use: N | undefined = read;
    while (use && use.range[1] - use.range[0] < list.range[1] - list.range[0]) use = reader.parentOf(use);
    if (!use || !reader.same(use, list)) return false;
    const element = userOf(reader, use);
    const user = element && userOf(reader, element);
    const assignment = user && reader.expressionOf(user);
    const isElementSet =
      assignment?.kind === "assign" && assignment.target === element && reader.expressionOf(element).kind === "element";
    const call = callOn(reader, use);
    return isElementSet || call?.name === "set" || mayAdd(reader, call) || mayRemove(reader, call);
  });
}

/** The later reads of a list that a statement has reordered, if the function goes on to return something else. */
export function readsForResult<N extends Located>(
  reader: Reader<N>,
  owner: { node: N; body: N },
  statement: N,
  list: N,
): N[] | undefined {
  const root = rootOf(reader, list);
  const values = returns.of(owner.node, "values", () => returnsOf(reader, owner).map(({ value }) => value));
  const results = values.filter((value): value is N => !!value && precedes(statement, value));
  const isComputed = (value: N): boolean =>
    reader.expressionOf(value).kind !== "constant" && reader.textOf(value) !== "this";
  const isHandedBack = (value: N): boolean =>
    reader.same(originOf(reader, value), originOf(reader, list)) || variableOf(reader, value) === root;
  if (!root || !results.some(isComputed) || results.some(isHandedBack)) return undefined;
  const reads = [...readsAfter(reader, root, statement)].filter((read) => precedes(statement, read));
  return reads.length > 0 ? reads : undefined;
}

/** The later reads of a plain variable, if a copy declared in the statement's place can serve them all. */
export function readsServedByCopy<N extends Located>(reader: Reader<N>, statement: N, list: N): N[] | undefined {
  const [variable, block] = [variableOf(reader, list), reader.parentOf(statement)];
  if (!variable || !block || variable.writes.length > 0) return undefined;
  const reads = variable.reads.filter((read) => precedes(statement, read));
  return reads.every((read) => contains(block, read)) ? reads : undefined;
}
