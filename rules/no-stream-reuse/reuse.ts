import { conditionsWithin, runsAfter, runsAgain } from "#analysis/flow";
import {
  ancestorsOf,
  contains,
  lineOf,
  type Located,
  lyingIn,
  precedes,
  type Reader,
  userOf,
  type Variable,
} from "#analysis/syntax";
import { quote } from "#rewrite";

/** A place that takes elements from a stream or an iterator, or that needs them to be there. */
export interface Use<N> {
  readonly read: N;
  /** The code that has done the taking once it has run. */
  readonly node: N;
  /** What a message quotes or underlines. */
  readonly at: Located;
  /** Whether nothing is left afterwards. */
  readonly spends: boolean;
}

export interface Reuse<U> {
  /** None where one use meets itself, in the next round of a loop. */
  readonly first: U | undefined;
  readonly second: U;
}

/** How many later uses are tried against each, which keeps a huge `switch` linear. */
const FURTHEST_USE = 16;

/** The earliest use that finds the variable spent. `isCalledForEach` knows the callbacks that run once an element. */
export function reuseOf<N extends Located, U extends Use<N>>(
  reader: Reader<N>,
  variable: Variable<N>,
  found: readonly U[],
  isCalledForEach: (callback: N) => boolean,
): Reuse<U> | undefined {
  const uses = found.toSorted((a, b) => a.read.range[0] - b.read.range[0]);
  for (const [index, second] of uses.entries()) {
    const first = uses
      .slice(Math.max(0, index - FURTHEST_USE), index)
      .find((use) => use.spends && follows(reader, use, second) && !isReassignedBetween(reader, variable, use, second));
    if (first || (second.spends && isRepeated(reader, variable, second, isCalledForEach))) return { first, second };
  }
  return undefined;
}

/** `concat(s, s)` spends `s` twice in one node. */
function follows<N extends Located>(reader: Reader<N>, first: Use<N>, second: Use<N>): boolean {
  return first.node === second.node || runsAfter(reader, first.node, second.read);
}

function isReassignedBetween<N extends Located>(
  reader: Reader<N>,
  { writes, declarator }: Variable<N>,
  first: Use<N>,
  second: Use<N>,
): boolean {
  return writes.some((write) => {
    if (reader.functionOf(write) !== reader.functionOf(declarator)) return true;
    // An assignment takes effect at its end, after the uses in its value.
    const assignment = userOf(reader, write) ?? write;
    return assignment.range[1] >= first.read.range[1] && precedes(assignment, second.read);
  });
}

function isRepeated<N extends Located>(
  reader: Reader<N>,
  variable: Variable<N>,
  use: Use<N>,
  isCalledForEach: (callback: N) => boolean,
): boolean {
  let owner = reader.functionOf(use.read);
  for (const outer of ancestorsOf(reader, use.node)) {
    if (contains(outer, variable.declarator) || lyingIn(variable.writes, outer).length > 0) return false;
    const isCallback = outer === owner;
    if (isCallback && !isCalledForEach(outer)) return false;
    if (isCallback) owner = reader.functionOf(outer);
    if (!isCallback && !(reader.isLoop(outer) && runsEachPass(reader, outer, use.read))) continue;
    return runsAgain(reader, use.node, outer) && !takesTheRest(reader, variable, use, outer);
  }
  return false;
}

/** The source of a `for…of` and the declarations of a `for` are evaluated once. */
function runsEachPass<N extends Located>(reader: Reader<N>, loop: N, node: N): boolean {
  const view = reader.statementOf(loop);
  if (view.kind === "for") return !view.declared.some(({ declarator }) => contains(declarator, node));
  return view.kind === "while" || contains(view.kind === "for-each" ? view.body : bodyOf(reader, loop), node);
}

function bodyOf<N extends Located>(reader: Reader<N>, loop: N): N {
  return reader.childrenOf(loop).findLast((child) => reader.statementOf(child).kind !== "other") ?? loop;
}

/** `for (const word of words) if (isLast(word)) rest = [...words]`: a loop over the iterator ends when it is spent. */
function takesTheRest<N extends Located>(reader: Reader<N>, variable: Variable<N>, use: Use<N>, loop: N): boolean {
  const isDrivenByIt = lyingIn(variable.reads, loop).some((read) => precedes(read, use.read));
  return isDrivenByIt && conditionsWithin(reader, use.node, loop).length > 0;
}

/** What the messages say of the two places. */
export function messageDataOf<N extends Located>(
  reader: Reader<N>,
  { name, declarator }: Variable<N>,
  { first }: Reuse<Use<N>>,
): Record<string, string> {
  const line = lineOf(reader, first?.at ?? declarator);
  return { name, line: String(line), first: first ? quote(reader.textOf(first.at)) : "" };
}
