import { readsOfWalkIn, type Walk } from "#analysis/loops";
import { type Located, lyingIn, subtreeOf } from "#analysis/syntax";
import { elementNamesFor } from "#analysis/vocabulary";
import { type Caveats, primary, type Printer, reportOnly } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { annotationOf, hasElementType, isAny, isNullable, typeOf, typeOfBinding } from "#script/types";
import { mayRunLater } from "./moving.ts";
import { caveatsOfIndexedReads } from "./new-narrowing.ts";
import { valueBindingOf } from "./object-values.ts";

/** The parameters of a callback that runs these parts of a loop's body, and a printer that writes `xs[i]` by name. */
export function parametersFor(
  file: ScriptFile,
  printer: Printer<Node>,
  walk: Walk<Node>,
  parts: readonly Located[],
): { parameters: string[]; printer: Printer<Node> } {
  const isRead = (reads: readonly Node[]): boolean => parts.some((part) => lyingIn(reads, part).length > 0);
  const index = walk.index && isRead(walk.indexReads) ? [walk.index.name] : [];
  if (!parts.some((part) => readsOfWalkIn(walk, part).length > 0)) return { parameters: [], printer };
  if (walk.binding) return { parameters: [file.textOf(valueBindingOf(file, walk) ?? walk.binding), ...index], printer };
  const isUsed = isRead(walk.elementReads) || isRead(walk.element?.reads ?? []);
  const name = isUsed
    ? (walk.element?.name ?? elementName(file, walk.source, walk.node, printer))
    : file.scopes.freshName(walk.node, "_");
  // The `!` of `xs[i]!` was there for the index alone.
  const isPresent = !isNullable(typeOf(file, walk.source).element());
  const reads = walk.elementReads.map((read) =>
    isPresent && read.parent?.type === "TSNonNullExpression" ? read.parent : read,
  );
  return { parameters: [name, ...index], printer: printer.replacing(reads, primary(name)) };
}

/** Why the head of a loop cannot become the parameters of a callback. */
export function caveatsOfWalk(file: ScriptFile, walk: Walk<Node>): Caveats {
  const { node, source, binding, element, elementReads, indexReads, opening, size } = walk;
  const annotation = !binding && element ? annotationOf(element.declarator) : undefined;
  const isRestated = !annotation || hasElementType(file, source, file.textOf(annotation));
  const hasCode = (part: Node): boolean =>
    (part.type === "AssignmentPattern" && !/^(?:[\w.-]+|\[\]|\{\}|(["'])\w*\1)$/.test(file.textOf(part.right))) ||
    (part.type === "Property" && part.computed);
  const usesUp = (part: Node): boolean =>
    part.type === "ArrayPattern" && /^itera(?:tor|ble)$/.test(typeOfBinding(file, part).kind);
  const isReadLater = [...elementReads, ...(opening ? indexReads : [])].some((read) => mayRunLater(file, read, node));
  const declaration = size?.statement && file.statementOf(size.statement);
  const head = file.text.slice((size?.statement ?? opening ?? node).range[0], walk.body.range[0]);
  const isSizedAsSet = walk.form === "indexed" && head.includes(`${file.textOf(source)}.size`) && file.isArray(source);
  return [
    !isRestated && reportOnly("The element would lose its declared type."),
    needsAssertion(file, walk) && reportOnly("The element would lose its `!`."),
    !!binding && [...subtreeOf(file, binding)].some(hasCode) && reportOnly("The loop's pattern has code of its own."),
    !!binding && [...subtreeOf(file, binding)].some(usesUp) && reportOnly("The loop's pattern uses up an iterator."),
    isReadLater && reportOnly("A function that the loop makes reads the list later."),
    declaration?.kind === "declare" &&
      declaration.variables.length > 1 &&
      reportOnly("The length would be left unused."),
    walk.variables.some(({ reads }) => lyingIn(reads, source).length > 0) &&
      reportOnly("The list is hidden by its element."),
    ...caveatsOfIndexedReads(file, walk),
    isSizedAsSet && reportOnly("An array has no `size`."),
    isAny(file, source) && reportOnly("A callback of an `any` has no types."),
  ];
}

/** The `!` of `const x = xs[i]!` may be there for more than the index. */
function needsAssertion(file: ScriptFile, { element, source }: Walk<Node>): boolean {
  if (element?.initializer?.type !== "TSNonNullExpression") return false;
  const type = typeOf(file, source).element();
  const isOpen =
    type.kind === "unknown" && !type.isSpecialArray && !type.written?.match(/\b(?:null|undefined|unknown)\b/);
  return isNullable(type) && !isOpen;
}

/** A free name for one element of a list. */
export function elementName(file: ScriptFile, list: Node, at: Node, printer?: Printer<Node>): string {
  const taken = printer?.introducedNames() ?? [];
  const [first = "element", ...others] = elementNamesFor(file.textOf(list)).filter((name) => !taken.includes(name));
  return file.scopes.freshName(at, first, ...others);
}

/** A loop's binding without the names that these parts do not read; none for a pattern that cannot be cut down. */
export function patternFor(
  file: ScriptFile,
  walk: Walk<Node>,
  binding: Node,
  parts: readonly Located[],
): string | undefined {
  const isRead = (name: string): boolean =>
    walk.variables.some((each) => each.name === name && parts.some((part) => lyingIn(each.reads, part).length > 0));
  if (walk.variables.every(({ name }) => isRead(name))) return file.textOf(binding);
  if (!walk.variables.some(({ name }) => isRead(name))) return file.scopes.freshName(walk.node, "_");
  if ("typeAnnotation" in binding && binding.typeAnnotation) return undefined;

  if (binding.type === "ArrayPattern" && binding.elements.every((part) => !part || part.type === "Identifier")) {
    const names = binding.elements.map((part) => (part && isRead(file.textOf(part)) ? file.textOf(part) : ""));
    return `[${names.join(", ").replace(/(?:, )+$/, "")}]`;
  }
  if (binding.type !== "ObjectPattern") return undefined;
  const named = binding.properties.filter((part) => part.type === "Property" && part.value.type === "Identifier");
  if (named.length < binding.properties.length) return undefined;
  const kept = named.filter(({ value }) => value && isRead(file.textOf(value))).map((part) => file.textOf(part));
  const padding = file.textOf(binding).startsWith("{ ") ? " " : "";
  return `{${padding}${kept.join(", ")}${padding}}`;
}
