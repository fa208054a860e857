import { type Samples, type SampleTest, type Shape, variablesOfSamples } from "#analysis/loops";
import { ELEMENT, type Variable } from "#analysis/syntax";
import { type Code, Precedence, primary, type Printer, within } from "#rewrite";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { printerOf } from "#script/write";
import { areCheapToRepeat } from "../unguarded-sample.ts";

/** A value that is read from the first element before the walk starts, and so throws when there is none. */
export function eagerSampleOf(
  file: ScriptFile,
  samples: Samples<Node>,
  list: Node,
  tests: readonly SampleTest<Node>[],
): Node | undefined {
  const eager = variablesOfSamples(tests).find((variable) => {
    const { initializer } = variable;
    const shape = initializer ? samples.shapeOf(initializer, list) : samples.destructuredShapeOf(variable, list);
    return !!shape && throwsWhenEmpty(shape) && !(initializer && isOptionalChain(file.unwrap(initializer)));
  });
  return eager && (eager.initializer ?? eager.declarator);
}

export function throwsWhenEmpty({ text }: Shape<Node>): boolean {
  return new RegExp(`${ELEMENT}\\s*[.[]`).test(text);
}

export interface Inlining {
  readonly printer: Printer<Node>;
  /** The variables that are no longer needed. */
  readonly moved: readonly Variable<Node>[];
}

/** Writes the sample out where it is used, if it has no other use. */
export function inlineSample(
  file: ScriptFile,
  samples: Samples<Node>,
  list: Node,
  variables: readonly Variable<Node>[],
  place: Node,
): Inlining | undefined {
  const pathOf = (variable: Variable<Node>): string | undefined =>
    samples.destructuredShapeOf(variable, list)?.text.slice(ELEMENT.length);
  // `[first, ...rest] = xs` throws on no list, and may stay.
  const moved = variables.filter(
    (variable) => pathOf(variable) !== "" || samples.serveOnly([variable], variable.reads),
  );
  if (!samples.serveOnly(moved, [place]) || !areCheapToRepeat(file, moved)) return undefined;
  const printer = moved.reduce((inner, variable) => {
    const { reads, initializer } = variable;
    const code = initializer ? inner.code(initializer) : destructuredCode(file, inner, variable, pathOf(variable));
    return inner.replacing(reads, code);
  }, printerOf(file));
  return { printer, moved };
}

function destructuredCode(file: ScriptFile, printer: Printer<Node>, { declarator }: Variable<Node>, path = ""): Code {
  const isFromList = declarator.type === "VariableDeclarator" && declarator.id.type === "ArrayPattern";
  const source = within(Precedence.primary, printer.code(file.childrenOf(declarator).at(-1) ?? declarator));
  return primary(`${source}${isFromList ? "[0]" : ""}${path}`);
}
