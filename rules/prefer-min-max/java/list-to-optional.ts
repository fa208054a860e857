import { provenAt } from "#analysis/flow";
import { endAskedFor, holdsForAny, type Questions, showsElement } from "#analysis/lists";
import type { Variable } from "#analysis/syntax";
import { insertStageBefore, type StreamPipeline, yieldsNoNull } from "#java/idioms";
import {
  importType,
  isInferredType,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  sameType,
  writtenTypeOf,
} from "#java/syntax";
import { elementTypeOf, isRaw, typeOf } from "#java/types";
import { fitInto, redeclare } from "#java/write";
import { type Caveats, type Edit, not, primary, replace, reportOnly, suggestOnly } from "#rewrite";
import { isJustShownNonEmpty } from "../guard.ts";
import type { End } from "./order.ts";

/** Turns each question of the list into one of the optional that takes its place. */
export function takingFromOptional(
  file: JavaFile,
  { steps, collection }: StreamPipeline,
  terminal: JavaCall,
  { holder, asked }: Questions<JavaNode>,
): { edits: Edit[]; caveats: Caveats } | undefined {
  const stages = steps.slice(0, -1);
  if (!holder && terminal.node.parent?.type === "parenthesized_expression") return undefined;
  const [use] = holder?.reads ?? [];
  const keepsElement = stages.every(({ name }) => /^(?:map|sorted|distinct|boxed)$/.test(name));
  const isSourceGuarded = !!collection && keepsElement && isJustShownNonEmpty(file, collection, terminal.node);
  const isGuarded = (read: JavaNode): boolean =>
    isSourceGuarded || (!!use && provenAt(file, read).some((fact) => showsElement(file, fact, use)));
  const take = (read: JavaNode): string => {
    if (!isGuarded(read)) return "orElseThrow(IndexOutOfBoundsException::new)";
    return file.mayCall("java.util.Optional", "orElseThrow") ? "orElseThrow()" : "get()";
  };
  const reads = asked.filter(({ kind }) => kind === "element").map(({ node }) => node);
  const caveats = [
    !reads.every(isGuarded) &&
      !!terminal.receiver &&
      isRaw(file, terminal.receiver) &&
      reportOnly("On a raw optional, `orElseThrow()` declares `Throwable`."),
    !reads.every(isGuarded) && suggestOnly("An empty stream then throws without the list's message."),
    !yieldsNoNull(file, stages) && suggestOnly("This assumes that the element is not null."),
    reads.length < asked.length && suggestOnly("The test and the read may then be joined, as by `orElse()`."),
  ];
  if (!holder || !use) {
    const gap = insertStageBefore(file, terminal, "").text;
    return {
      edits: reads.map((read) => ({ range: [terminal.node.range[1], read.range[1]], text: gap + take(read) })),
      caveats,
    };
  }
  const declared = redeclareAsOptional(file, holder, terminal, endAskedFor(asked) ?? "first");
  if (!declared) return undefined;
  const isPresent = primary(`${declared.name}.isPresent()`);
  const isEmpty = file.mayCall("java.util.Optional", "isEmpty")
    ? primary(`${declared.name}.isEmpty()`)
    : not(isPresent);
  const uses = asked.map((question) => {
    const { node } = question;
    if (question.kind === "element") return replace(node, `${declared.name}.${take(node)}`);
    return replace(node, fitInto(file, node, holdsForAny(question) ? isPresent : isEmpty));
  });
  return { edits: [...declared.edits, ...uses], caveats };
}

/** A collector may widen the elements to the declared type, which an optional cannot. */
function redeclareAsOptional(
  file: JavaFile,
  holder: Variable<JavaNode>,
  { receiver }: JavaCall,
  end: End,
): { name: string; edits: Edit[] } | undefined {
  const written = holder.statement?.field("type");
  const argument = written?.childOfType("type_arguments")?.children[0];
  if (!written || !receiver || (!argument && !isInferredType(file, written))) return undefined;
  const element = elementTypeOf(file, typeOf(file, receiver));
  const isWidened = !!argument && !!element && !sameType(element, writtenTypeOf(file, argument));
  const bound = isWidened && !argument.text.startsWith("?") ? "? extends " : "";
  const optional = argument && importType(file, "java.util.Optional");
  const declared = redeclare(file, holder, `${optional?.name}<${bound}${argument?.text}>`, [end, "extreme"]);
  return declared && { name: declared.name, edits: [...(optional?.edits ?? []), ...declared.edits] };
}
