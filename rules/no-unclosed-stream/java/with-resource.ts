import { statementOpenedBy } from "#analysis/flow";
import { contains, placeOf, precedes, span } from "#analysis/syntax";
import { descendantsOf, isInferredType, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { className, freshName } from "#java/write";
import {
  applyEdits,
  type Code,
  continuationOf,
  type Edit,
  indentAt,
  indentUnitOf,
  insertAt,
  lineEndOf,
  lineStartAt,
  removeStatement,
  replace,
  type Rewrite,
  startsLine,
  textOf,
  write,
} from "#rewrite";

const LABEL = "Use try-with-resources.";

/** Opens the stream in the head of a `try` around the statements that use it. */
export function withResource(file: JavaFile, call: JavaCall): Rewrite | undefined {
  const statement = statementOpenedBy(file, call.node);
  const place = statement && placeOf(file, statement);
  if (!statement || !place || place.block.type === "switch_block_statement_group") return undefined;
  const declaration = file.statementOf(statement);
  const [declared, another] = declaration.kind === "declare" ? declaration.variables : [];
  if (another || (declaration.kind === "expression" && holdsStream(file, declaration.expression))) return undefined;
  const isResource = !!declared?.initializer && holdsStream(file, declared.initializer);
  if (isResource && declared.writes.length > 0) return undefined;

  const owner = place.block.parent;
  if (owner?.type === "try_statement" && owner.field("body") === place.block && place.index === 0) {
    const [head, use] = isResource
      ? [statement.text.replace(/\s*;$/, ""), [removeStatement(file.text, statement)]]
      : resourceFor(file, call, statement);
    const edits = [insertAt(owner.range[0] + "try".length, write` (${head})`), ...use];
    if (!/[\r\n]/.test(textOf(head))) return { label: LABEL, edits, caveats: [] };
  }

  const type = statement.field("type");
  const splits =
    !!declared &&
    !isResource &&
    !isInferredType(file, type) &&
    !/[iI]terator/.test(statement.text) &&
    !declared.declarator.field("dimensions");
  const last = splits ? statement : lastUserOf(file, place.siblings.slice(place.index));
  const whole = span(statement, last);
  if (file.textOf(whole).includes('"""') || (isResource && last === statement)) return undefined;

  const newLine = lineEndOf(file.text) + indentAt(file.text, statement.range[0]);
  const block = (head: Code | string, body: string): Code => {
    const lines = `${newLine}${body}`.replace(/(\r\n|\r|\n)(?=[ \t]*\S)/g, `$1${indentUnitOf(file.text)}`);
    return write`try (${head}) {${lines}${newLine}}`;
  };
  let code: Code;
  if (isResource) {
    code = block(statement.text.replace(/\s*;$/, ""), file.text.slice(statement.range[1], last.range[1]).trimStart());
  } else {
    const [head, use] = resourceFor(file, call, statement);
    const body = applyEdits(file.text, [splits ? declared.declarator.range[0] : whole.range[0], whole.range[1]], use);
    const before = splits
      ? `${file.text.slice(statement.range[0], declared.declarator.range[0])}${declared.name};${newLine}`
      : "";
    code = write`${before}${block(head, body)}`;
  }
  return { label: LABEL, edits: [replace(whole, code)], caveats: [] };
}

/** The resource's declaration, and the edits that put its name in the place of the call. */
function resourceFor(file: JavaFile, call: JavaCall, statement: JavaNode): [Code, Edit[]] {
  const { text } = file;
  const name = freshName(file, statement, ...(call.name === "lines" ? ["lines", "fileLines"] : ["paths", "entries"]));
  const head = write`${resourceTypeOf(file, call)} ${name} = ${call.node.text}`;
  // Later calls that stood under this one's dot have nothing left to stand under.
  const [dot, end] = [call.nameRange[0] - 1, call.node.range[1]];
  const aligned = new RegExp(`(?<=[\\r\\n]) {${dot - lineStartAt(text, dot)}}(?=[./ ])`, "g");
  const indent = indentAt(text, dot) + continuationOf(text, 2);
  const shifts = [...text.slice(end, statement.range[1]).matchAll(aligned)].map(({ 0: old, index }) =>
    replace({ range: [end + index, end + index + old.length] }, indent),
  );
  const isAligned = !startsLine(text, dot) && shifts[0]?.range[1] === end + text.slice(end).search(/\S/);
  return [head, [replace(call.node, name), ...(isAligned ? shifts : [])]];
}

/** The value is still the open stream, or a stage of it. */
function holdsStream(file: JavaFile, value: JavaNode): boolean {
  const call = file.callOf(value.type === "assignment_expression" ? value.field("right")! : value);
  if (call?.receiver && file.callOf(call.receiver) && !file.library.is(call, "stage"))
    return value.type === "assignment_expression" && /terator$/.test(call.name);
  for (let step = call; step; step = step.receiver && file.callOf(step.receiver)) {
    if (/^(?:lines|list|walk|find|newDirectoryStream|concat)$/.test(step.name)) return true;
    if (!file.library.is(step, "stage")) return false;
  }
  return false;
}

function resourceTypeOf(file: JavaFile, { name }: JavaCall): Code {
  const stream = className(
    file,
    name === "newDirectoryStream" ? "java.nio.file.DirectoryStream" : "java.util.stream.Stream",
  );
  return write`${stream}<${name === "lines" ? "String" : className(file, "java.nio.file.Path")}>`;
}

/** The last of the statements that must go into the block with the first, so that no variable is used outside its scope. */
function lastUserOf(file: JavaFile, statements: readonly JavaNode[]): JavaNode {
  let last = statements[0]!;
  for (const statement of statements) {
    if (precedes(last, statement)) break;
    const view = file.statementOf(statement);
    const uses = view.kind === "declare" ? view.variables.flatMap(({ reads, writes }) => [...reads, ...writes]) : [];
    // A class or a pattern may be in use anywhere after it.
    const declaresMore = statement.type.endsWith("_declaration")
      ? view.kind !== "declare"
      : view.kind === "if" && descendantsOf(view.test).some(({ type }) => type === "instanceof_expression");
    last = statements.findLast((later) => later === last || declaresMore || uses.some((use) => contains(later, use)))!;
  }
  return last;
}
