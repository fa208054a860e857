import { mayTestEquality } from "#analysis/loops";
import { fromName } from "#analysis/syntax";
import { repetitionLanguageOf, walksOf } from "#java/idioms";
import { type JavaCall, type JavaFile, type JavaNode, valueOf } from "#java/syntax";
import { isSubtype, streamKindOf, typeOf } from "#java/types";
import { type NestedScan, nestingOf } from "../nesting.ts";
import { type Scan, scanByCallback, scanByLoop } from "../scans.ts";

export function* nestedScansOf(file: JavaFile): Generator<NestedScan<JavaNode>> {
  const language = repetitionLanguageOf(file);
  for (const scan of scansOf(file)) {
    const nested = nestingOf(language, scan);
    if (!nested) continue;
    const needsIndex = nested.comparison ? !isIndexAlready(file, nested) : isList(file, nested.list);
    if (needsIndex) yield nested;
  }
}

function* scansOf(file: JavaFile): Generator<Scan<JavaNode>> {
  for (const call of file.calls("contains", "indexOf", "lastIndexOf")) {
    const { node, name, receiver: list, args } = call;
    const isMembership = name === "contains";
    if (list && args.length === 1) yield { node, at: fromName(call), list, probe: args[0], isMembership };
  }
  for (const node of file.methodReferences("contains", "indexOf")) {
    const [list] = node.children;
    if (list) yield { node, at: node, list, probe: undefined, isMembership: node.text.endsWith("contains") };
  }
  for (const call of file.calls("anyMatch", "noneMatch", "allMatch", "filter")) {
    const scan = call.receiver && streamKindOf(file, call.receiver) ? streamScanOf(file, call) : undefined;
    if (scan) yield scan;
  }
  for (const walk of walksOf(file, mayTestEquality)) {
    const scan = scanByLoop(file, walk);
    if (scan) yield scan;
  }
}

function streamScanOf(file: JavaFile, call: JavaCall): Scan<JavaNode> | undefined {
  const { node, name, receiver: list, args } = call;
  const isMembership = name !== "filter";
  const [test] = args;
  if (test?.type !== "method_reference")
    return scanByCallback(file, call, { matchesOn: name !== "allMatch", isMembership });
  // `anyMatch(probe::equals)`
  const [probe] = test.children;
  if (!list || !probe || name === "allMatch" || !test.text.endsWith("::equals")) return undefined;
  const comparison = { by: "equals", key: test.children.at(-1) ?? test, scope: test, others: [] } as const;
  return { node, at: test, list, probe, comparison, isMembership };
}

function isList(file: JavaFile, node: JavaNode): boolean {
  const types = [typeOf(file, node), typeOf(file, valueOf(file, node))];
  return types.some((type) => isSubtype(file, type, "java.util.List") || isSubtype(file, type, "java.util.Deque"));
}

/** A set that is searched for an element, or a map for a key, needs its own method and no second index. */
function isIndexAlready(file: JavaFile, { base, comparison, list }: NestedScan<JavaNode>): boolean {
  const key = comparison?.key;
  const isWhole = key?.type === "identifier";
  if (/\.(?:keySet|entrySet)\(\)/.test(list.text)) return isWhole || /\.getKey\(\)$/.test(key?.text ?? "");
  return isWhole && !list.text.includes(".map(") && isSubtype(file, typeOf(file, base), "java.util.Set");
}
