import { callOn, fromName, type Variable } from "#analysis/syntax";
import { type Edit, insertAt, removeBetween, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { helpersOn, type IteratorUse } from "./iterator-uses.ts";

/** `const xs = [...iterator]`, where every use works on an array too. */
export function collectingOnce(
  file: ScriptFile,
  { declarator, initializer, kind, reads, writes }: Variable<Node>,
  uses: readonly IteratorUse[],
): Rewrite | undefined {
  if (declarator.type !== "VariableDeclarator" || !initializer || kind !== "local" || writes.length > 0)
    return undefined;
  const fitsArray = (read: Node): boolean =>
    uses.some((use) => use.read === read && use.extent !== "next" && !isPassedToOwn(file, use)) &&
    helpersOn(file, read).every(({ name }) => name !== "flatMap");
  // What nothing reads to its end may have none.
  const isFinite = uses.some(({ extent }) => extent === "all" || extent === "search");
  if (!isFinite || !file.mayIterate || !reads.every(fitsArray)) return undefined;
  const annotation = declarator.id.typeAnnotation;
  return {
    label: "Collect the elements into an array once.",
    edits: [
      ...(annotation ? [replace(annotation, "")] : []),
      insertAt(initializer.range[0], "[..."),
      insertAt(initializer.range[1], "]"),
      ...reads.flatMap((read) => asArrayCalls(file, read)),
    ],
    caveats: [suggestOnly("Each use then sees every element.")],
  };
}

/** A function of the file may ask for an iterator by its parameter's type. */
function isPassedToOwn(file: ScriptFile, { node, read }: IteratorUse): boolean {
  const target = node.type === "CallExpression" && node.range[0] < read.range[0] && file.callbackOf(node.callee);
  return !!target && target.parameters.some((parameter) => /Iterator|Generator/.test(file.textOf(parameter.node)));
}

function asArrayCalls(file: ScriptFile, read: Node): Edit[] {
  const helpers = helpersOn(file, read);
  const edits = helpers.flatMap((call): Edit[] => {
    const count = call.args.map((arg) => file.textOf(arg)).join(", ");
    if (call.name === "take") return [replace(fromName(call), `slice(0, ${count})`)];
    return call.name === "drop" ? [replace(fromName(call), `slice(${count})`)] : [];
  });
  const last = helpers.at(-1)?.node;
  const terminal = callOn(file, last ?? read);
  if (terminal?.name !== "toArray") return edits;
  return [
    ...edits,
    last ? removeBetween(last.range[1], terminal.node.range[1]) : replace(fromName(terminal), "slice()"),
  ];
}
