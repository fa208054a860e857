import { type Edit, insertAt } from "../rewrite/edit.ts";
import { insertLinesAfter, lineEndOf } from "../rewrite/layout.ts";
import type { ScriptFile } from "./file.ts";
import { keyOf, type Node } from "./node.ts";
import { stringLiteral, styleOf } from "./style.ts";

/** The name by which a module's export can be called at a place, and the edits that bring it in. */
export function importName(file: ScriptFile, at: Node, name: string, module: string): { name: string; edits: Edit[] } {
  const present = importedAs(file, at, name, module);
  if (present !== undefined) return { name: present, edits: [] };
  const local = file.scopes.freshName(at, name);
  const { body } = file.sourceCode.ast;
  const imports = body.filter((statement) => statement.type === "ImportDeclaration");
  const specifier = local === name ? name : `${name} as ${local}`;
  const sibling = imports
    .filter(({ source, importKind }) => source.value === module && importKind !== "type")
    .flatMap(({ specifiers }) => specifiers)
    .findLast(({ type }) => type === "ImportSpecifier");
  if (sibling) return { name: local, edits: [insertAt(sibling.range[1], `, ${specifier}`)] };

  const source = stringLiteral(file, module);
  const line = isCommonJs(file)
    ? `const { ${specifier.replace(" as ", ": ")} } = require(${source})`
    : `import { ${specifier} } from ${source}`;
  const statement = line + styleOf(file).semicolon;
  const last = imports.at(-1) ?? body.findLast((part) => part.type === "ExpressionStatement" && part.directive);
  if (last) return { name: local, edits: [insertLinesAfter(file.text, last, [statement])] };
  return { name: local, edits: [insertAt(topOf(file), statement + lineEndOf(file.text).repeat(2))] };
}

function importedAs(file: ScriptFile, at: Node, name: string, module: string): string | undefined {
  const candidates = file.sourceCode.ast.body.flatMap((statement): Node[] => {
    if (
      statement.type === "ImportDeclaration" &&
      statement.source.value === module &&
      statement.importKind !== "type"
    ) {
      return statement.specifiers.flatMap((part) =>
        part.type === "ImportSpecifier" && part.importKind !== "type" && file.textOf(part.imported) === name
          ? [part.local]
          : [],
      );
    }
    if (statement.type !== "VariableDeclaration") return [];
    return statement.declarations.flatMap(({ id, init }) => {
      const call = init && file.callOf(init);
      const isModule = call?.name === "require" && call.args[0]?.type === "Literal" && call.args[0].value === module;
      if (!isModule || id.type !== "ObjectPattern") return [];
      return id.properties.flatMap((part) => (part.type === "Property" && keyOf(part) === name ? [part.value] : []));
    });
  });
  const visible = candidates.find(
    (local) =>
      local.type === "Identifier" && file.scopes.lookUp(local.name, at) === file.scopes.lookUp(local.name, local),
  );
  return visible && file.textOf(visible);
}

function isCommonJs(file: ScriptFile): boolean {
  const { body, sourceType } = file.sourceCode.ast;
  if (file.isTypeScript || body.some(({ type }) => /^(?:Import|Export)/.test(type))) return false;
  return sourceType !== "module" || /\brequire\(|\bmodule\.exports\b|\bexports\.\w/.test(file.text);
}

/** Before the first statement and the comments that belong to it, and after a header that stands apart. */
function topOf(file: ScriptFile): number {
  const [first] = file.sourceCode.ast.body;
  if (!first) return 0;
  let top: { range: [number, number]; loc: Node["loc"] } = first;
  for (const comment of file.sourceCode.getCommentsBefore(first).toReversed()) {
    const isHeader = /^#!|^\/\/\/|@ts-(?:no)?check|@license|@jsx|eslint-disable(?!-)/.test(file.textOf(comment));
    if (isHeader || comment.loc.end.line < top.loc.start.line - 1) break;
    top = comment;
  }
  return top.range[0];
}
