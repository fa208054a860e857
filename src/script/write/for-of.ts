import { interferenceOf, returnsOf } from "#analysis/flow";
import { ancestorsOf, contains } from "#analysis/syntax";
import {
  binary,
  call,
  type Code,
  type Edit,
  Precedence,
  primary,
  replace,
  reportOnly,
  type Rewrite,
  suggestOnly,
  within,
  write,
} from "#rewrite";
import { isOptionalChain, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { annotationOf, hasElementType, isFreshArray, mayHaveHoles, typeOf, unlessArray } from "#script/types";
import { codeOf } from "./printing.ts";
import { printerOf } from "./steps.ts";
import { styleOf } from "./style.ts";

/** `list?.forEach(…)`, which does nothing where there is no list. */
export function isOptionalForEach(statement: Node): boolean {
  return statement.type === "ExpressionStatement" && isOptionalChain(statement.expression);
}

/** `list ?? []`, unless the list is plainly there: the compiler refuses a fallback that cannot be reached. */
export function orEmpty(list: Node, code: Code): Code {
  return isPlainlyThere(list) ? code : binary(code, "??", primary("[]"));
}

function isPlainlyThere(value: Node): boolean {
  const node = unwrap(value);
  if (node.type === "ConditionalExpression") return isPlainlyThere(node.consequent) && isPlainlyThere(node.alternate);
  if (node.type === "LogicalExpression") return node.operator !== "&&" && isPlainlyThere(node.right);
  return node.type === "ArrayExpression" || node.type === "NewExpression";
}

/** A `forEach` statement as `for…of`, with further edits to its body. A bare `return` becomes `continue`. */
export function forEachAsLoop(
  file: ScriptFile,
  statement: Node,
  edits: readonly Edit[],
): Omit<Rewrite, "label"> | undefined {
  const loop = file.statementOf(statement);
  if (loop.kind !== "for-each" || !loop.callback || !file.mayWriteEs2015) return undefined;
  const { source, binding, index, body, callback, variables } = loop;
  const { kind } = typeOf(file, source);
  if (!file.mayIterate && (kind !== "array" || index)) return undefined;
  const text = file.textOf(body);
  const usesOwnScope =
    /\bvar\b/.test(text) ||
    (callback.type === "FunctionExpression" && (!!callback.id || /\b(?:this|arguments)\b/.test(text)));
  const hidesSource = [...variables, ...(index ? [index] : [])].some(({ name }) =>
    file
      .textOf(source)
      .split(/[^\w$]+/)
      .includes(name),
  );
  if (!binding || binding.type === "AssignmentPattern" || body.type !== "BlockStatement" || usesOwnScope || hidesSource)
    return undefined;
  if (
    !/array|set|map|unknown/.test(kind) ||
    (isOptionalForEach(statement) && (!!index || kind === "map")) ||
    mayHaveHoles(file, source) ||
    (index && kind === "set")
  )
    return undefined;
  if (statement.type !== "ExpressionStatement" || !/^(?:Call|Chain)Expression$/.test(statement.expression.type))
    return undefined;

  const skips = returnsOf(file, { node: callback, body }).filter(({ value }) => !value);
  const isInInnerLoop = (node: Node): boolean =>
    [...ancestorsOf(file, node)].some((outer) => file.isLoop(outer) && outer.range[0] > body.range[0]);
  const interference = interferenceOf(file, file.effectsOf(body), source, (node) => isFreshArray(file, node));
  if (skips.some(({ node }) => isInInnerLoop(node)) || interference === "sure") return undefined;

  const annotation = "typeAnnotation" in binding ? binding.typeAnnotation : undefined;
  const element = file.text.slice(binding.range[0], (annotation ?? { range: [binding.range[1]] }).range[0]);
  const list = isOptionalForEach(statement) ? orEmpty(source, codeOf(file, source)) : codeOf(file, source);
  const walked = index ? (kind === "map" ? list : call(list, "entries")) : kind === "map" ? call(list, "values") : list;
  const keyword = [...variables, index].some((variable) => variable?.writes.length) ? "let" : "const";
  const head = `for (${keyword} ${index ? `[${index.name}, ${element}]` : element} of ${within(Precedence.assignment, walked)}) `;
  const isEdited = (node: Node): boolean => edits.some((edit) => contains(edit, node));
  const continues = skips
    .filter(({ node }) => !isEdited(node))
    .map(({ node }) => replace(node, `continue${styleOf(file).semicolon}`));
  const loopCode = write`${head}${printerOf(file).whole(body, [...edits, ...continues])}`;
  return {
    edits: [replace(statement, loopCode)],
    caveats: [
      unlessArray(file, source),
      interference && suggestOnly("This assumes that the body leaves the list as it is."),
      !!annotation &&
        !hasElementType(file, source, file.textOf(annotationOf(binding) ?? annotation)) &&
        reportOnly("The body may need the type that is declared for its element."),
      !!annotation && suggestOnly("The element loses its type annotation."),
    ],
  };
}
