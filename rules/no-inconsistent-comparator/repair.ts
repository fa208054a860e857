/** The suggestions that both languages make in the same way. */

import {
  ARGUMENT,
  type Criterion,
  type Diagnosis,
  type Dialect,
  faultyComparisonsOf,
  isOperation,
  mirroredGuardsOf,
  Sides,
} from "#analysis/comparators";
import {
  type Callback,
  contains,
  type Located,
  lyingIn,
  type Reader,
  span,
  statementsOf,
  subtreeOf,
  variableOf,
} from "#analysis/syntax";
import {
  applyEdits,
  binary,
  choice,
  type Code,
  type Edit,
  insertLinesBefore,
  Precedence,
  primary,
  type Printer,
  quote,
  removeStatements,
  replace,
  type Rewrite,
  suggestOnly,
} from "#rewrite";

export const ORDER_CHANGES = suggestOnly("The order changes.");

const LONGEST_LABEL = 80;

/** How a language writes a comparison. */
export interface Writer<N extends Located> {
  readonly dialect: Dialect<N>;
  readonly printer: Printer<N>;
  readonly semicolon: string;
  /** Puts code in the place of an expression, without the parentheses that only the old one needed. */
  replace(node: N, code: Code): Edit;
  /** Negative when `left` is less. `operands` are the nodes that the two were printed from. */
  compare(left: Code, right: Code, criterion: Criterion<N>, operands: readonly N[]): Code;
  /** Negative when only `right` holds. */
  compareFlags(left: Code, right: Code, areBooleans: boolean): Code;
  /** The first of some comparisons that is no tie. */
  firstNonZero(comparisons: readonly Code[]): Code | undefined;
}

export function threeWay(left: Code, right: Code): Code {
  const minusOne = { text: "-1", precedence: Precedence.unary };
  return choice(binary(left, "<", right), minusOne, choice(binary(left, ">", right), primary("1"), primary("0")));
}

/** The best repair that leaves the comparator a function of two arguments. */
export function repairOf<N extends Located>(
  writer: Writer<N>,
  diagnosis: Diagnosis<N>,
  criteria: readonly Criterion<N>[] | undefined,
): Rewrite | undefined {
  if (diagnosis.defect.kind === "same-side") return readingOtherArgument(writer, diagnosis);
  const whole = criteria && rewritingBody(writer, diagnosis.comparator.callback, criteria);
  if (whole && criteria.length === 1) return whole;
  return replacingFaultyComparisons(writer, diagnosis) ?? whole ?? addingTies(writer, diagnosis);
}

export function labelFor(criteria: readonly Criterion<unknown>[], name: string): string {
  const keys = criteria.map(({ key: { text = "" }, isDescending }) => {
    const words = text === ARGUMENT ? "value" : `\`${quote(text.replaceAll(ARGUMENT, name))}\``;
    return isDescending ? `${words} (descending)` : words;
  });
  const label = `Compare by ${[...new Set(keys)].join(", then by ")}.`;
  return label.length > LONGEST_LABEL ? "Compare by each key in turn." : label;
}

function firstNameOf({ parameters }: Callback<unknown>): string {
  return (parameters.length > 1 ? parameters[0]?.variable?.name : undefined) ?? "a";
}

function replacingFaultyComparisons<N extends Located>(
  writer: Writer<N>,
  diagnosis: Diagnosis<N>,
): Rewrite | undefined {
  const faults = faultyComparisonsOf(writer.dialect, diagnosis) ?? [];
  const edits = faults.flatMap(({ node, criterion }) => {
    const code = comparisonBy(writer, diagnosis.comparator.callback, criterion);
    return code ? [writer.replace(node, code)] : [];
  });
  if (edits.length === 0 || edits.length < faults.length) return undefined;
  return { label: "Return a negative number, 0 or a positive number.", edits, caveats: [ORDER_CHANGES] };
}

function addingTies<N extends Located>(
  { dialect, printer, semicolon }: Writer<N>,
  diagnosis: Diagnosis<N>,
): Rewrite | undefined {
  const { text } = dialect.reader;
  const edits = mirroredGuardsOf(dialect, diagnosis).map(({ statement, tests }) => {
    const both = tests.map((test) => printer.code(test)).reduce((first, second) => binary(first, "&&", second));
    const hasBraces = dialect.reader.textOf(statement).endsWith("}");
    const [head, tie] = [`if (${both.text})`, `return 0${semicolon}`];
    return insertLinesBefore(text, statement, hasBraces ? [`${head} {`, `\t${tie}`, "}"] : [`${head} ${tie}`]);
  });
  return edits.length > 0
    ? { label: "Return 0 where both elements pass the test.", edits, caveats: [ORDER_CHANGES] }
    : undefined;
}

function comparisonBy<N extends Located>(
  writer: Writer<N>,
  callback: Callback<N>,
  criterion: Criterion<N>,
): Code | undefined {
  const { site, isDescending } = criterion;
  const { reader } = writer.dialect;
  if (!site) return comparisonByFlag(writer, callback, criterion);
  const [left, right] = site.operands;
  if (!left || !right) return undefined;
  const isInOrder = (site.term.operands[0]?.sides === Sides.first) !== isDescending;
  const first = writer.printer.code(isInOrder ? left : right);
  const second = writer.printer.code(isInOrder ? right : left);
  if (!reader.callOf(site.node)) return writer.compare(first, second, criterion, [left, right]);
  if (!isOperation(site.term, ["order", "collate"])) return undefined;
  const operands = [replace(left, writer.printer.fit(left, first)), replace(right, writer.printer.fit(right, second))];
  return primary(applyEdits(reader.text, site.node.range, isInOrder ? [] : operands));
}

function comparisonByFlag<N extends Located>(
  writer: Writer<N>,
  { parameters, body }: Callback<N>,
  { key, isDescending }: Criterion<N>,
): Code | undefined {
  const sides = parameters.flatMap(({ variable }) => (variable && key.text?.replaceAll(ARGUMENT, variable.name)) ?? []);
  // A key that the body does not spell out may lean on a cast, or on names that only a helper sees.
  const isSpelledOut = sides.some((side) => writer.dialect.reader.textOf(body).includes(side));
  const [first, second] = (isDescending ? sides.toReversed() : sides).map((text) => ({
    text,
    precedence: /^[\w$.?()"]+$/.test(text) ? Precedence.primary : Precedence.relation,
  }));
  return first && second && isSpelledOut ? writer.compareFlags(first, second, key.type === "boolean") : undefined;
}

function rewritingBody<N extends Located>(
  writer: Writer<N>,
  callback: Callback<N>,
  criteria: readonly Criterion<N>[],
): Rewrite | undefined {
  const { reader } = writer.dialect;
  const { body } = callback;
  const comparisons = criteria.map((criterion) => comparisonBy(writer, callback, criterion));
  const code = comparisons.every((comparison) => !!comparison) ? writer.firstNonZero(comparisons) : undefined;
  if (!code) return undefined;
  const operands = criteria.flatMap(({ site }) => site?.operands.filter((operand) => !!operand) ?? []);
  const edits =
    reader.statementOf(body).kind === "block"
      ? keepingOnlyReturn(reader, body, `return ${code.text}${writer.semicolon}`, operands)
      : [writer.replace(body, code)];
  return edits && { label: labelFor(criteria, firstNameOf(callback)), edits, caveats: [ORDER_CHANGES] };
}

/** Leaves in a block only one `return`, and the opening declarations that its operands need. */
function keepingOnlyReturn<N extends Located>(
  reader: Reader<N>,
  body: N,
  text: string,
  operands: readonly N[],
): Edit[] | undefined {
  const statements = statementsOf(reader, body);
  const start = statements.findIndex((statement) => reader.statementOf(statement).kind !== "declare");
  if (start < 0 || hasExpressionStatement(reader, body)) return undefined;
  const rest = span(statements[start]!, statements.at(-1)!);
  const variables = operands.flatMap((operand) =>
    [...subtreeOf(reader, operand)].flatMap((node) => variableOf(reader, node) ?? []),
  );
  if (variables.some(({ declarator }) => contains(rest, declarator))) return undefined;
  const users = [...operands];
  const unused: N[] = [];
  for (const declaration of statements.slice(0, start).reverse()) {
    const view = reader.statementOf(declaration);
    const reads = view.kind === "declare" ? view.variables.flatMap((variable) => variable.reads) : [];
    (reads.some((read) => users.some((user) => contains(user, read))) ? users : unused).push(declaration);
  }
  const edit = replace(rest, text);
  return [...removeStatements(reader.text, unused, [edit]), edit];
}

/** Such a statement does something that a rewrite of the whole body would drop. */
export function hasExpressionStatement<N extends Located>(reader: Reader<N>, body: N): boolean {
  return [...subtreeOf(reader, body)].some((node) => reader.statementOf(node).kind === "expression");
}

/** `a.x - a.x` becomes `a.x - b.x`. */
function readingOtherArgument<N extends Located>(
  { printer }: Writer<N>,
  { defect, comparator }: Diagnosis<N>,
): Rewrite | undefined {
  if (defect.kind !== "same-side") return undefined;
  const { term, operands } = defect.site;
  const [first, second] = comparator.callback.parameters.map(({ variable }) => variable);
  const [wrong, right, operand] =
    term.sides === Sides.first ? [first, second, operands[1]] : [second, first, operands[0]];
  const reads = wrong && operand ? lyingIn(wrong.reads, operand) : [];
  if (!right || !operand || reads.length === 0) return undefined;
  const text = printer.replacing(reads, primary(right.name)).text(operand);
  return { label: `Compare with \`${quote(text)}\`.`, edits: [replace(operand, text)], caveats: [ORDER_CHANGES] };
}
