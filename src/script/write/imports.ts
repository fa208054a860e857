import { textHas } from "#analysis/syntax";
import { type Edit, insertAt, insertLinesAfter, linesAt } from "#rewrite";
import { keyOf, type Node, type ScriptFile } from "#script/syntax";
import { stringLiteral, styleOf } from "./style.ts";
import { topLevelAround } from "./svelte.ts";

/** The name by which a module's export can be called at a place, and the edits that bring it in. */
export function importName(file: ScriptFile, at: Node, name: string, module: string): { name: string; edits: Edit[] } {
  const present = importedAs(file, at, name, module);
  if (present !== undefined) return { name: present, edits: [] };
  const local = file.scopes.freshName(at, name);
  const imports = topLevelAround(file, at).filter((statement) => statement.type === "ImportDeclaration");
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
  return { name: local, edits: [insertImport(file, at, line)] };
}

/** Node finds no named exports in lodash, so a module takes a function from that function's own file. */
export function importFromLodash(file: ScriptFile, at: Node, name: string): { name: string; edits: Edit[] } {
  const specifiers = topLevelAround(file, at).flatMap((statement) =>
    statement.type === "ImportDeclaration" && statement.importKind !== "type" ? statement.specifiers : [],
  );
  const from = (module: RegExp): typeof specifiers =>
    specifiers.filter(({ parent, local }) => isVisible(file, local, at) && module.test(parent.source?.value ?? ""));
  const [own] = from(new RegExp(`^lodash/${name}(?:\\.js)?$`));
  if (own) return { name: own.local.name, edits: [] };
  const [whole] = from(/^lodash$/);
  if (whole && whole.type !== "ImportSpecifier") return { name: `${whole.local.name}.${name}`, edits: [] };
  if (whole || isCommonJs(file)) return importName(file, at, name, "lodash");
  const local = file.scopes.freshName(at, name);
  return {
    name: local,
    edits: [insertImport(file, at, `import ${local} from ${stringLiteral(file, `lodash/${name}.js`)}`)],
  };
}

function insertImport(file: ScriptFile, at: Node, line: string): Edit {
  const body = topLevelAround(file, at);
  const statement = line + styleOf(file).semicolon;
  const last =
    body.findLast(({ type }) => type === "ImportDeclaration") ??
    body.findLast((part) => part.type === "ExpressionStatement" && part.directive);
  if (last) return insertLinesAfter(file.text, last, [statement]);
  const top = topOf(file, body[0]);
  return insertAt(top, linesAt(file.text, top, [statement, "", ""]));
}

function isVisible(file: ScriptFile, local: Node, at: Node): boolean {
  return local.type === "Identifier" && file.scopes.lookUp(local.name, at) === file.scopes.lookUp(local.name, local);
}

function importedAs(file: ScriptFile, at: Node, name: string, module: string): string | undefined {
  const candidates = topLevelAround(file, at).flatMap((statement): Node[] => {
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
  const visible = candidates.find((local) => isVisible(file, local, at));
  return visible && file.textOf(visible);
}

function isCommonJs(file: ScriptFile): boolean {
  const { body, sourceType } = file.sourceCode.ast;
  if (file.isTypeScript || body.some(({ type }) => /^(?:Import|Export|Svelte)/.test(type))) return false;
  return sourceType !== "module" || textHas(file, /\brequire\(|\bmodule\.exports\b|\bexports\.\w/);
}

/** Before the first statement and the comments that belong to it, and after a header that stands apart. */
function topOf(file: ScriptFile, first: Node | undefined): number {
  if (!first) return 0;
  let top: { range: [number, number]; loc: Node["loc"] } = first;
  for (const comment of file.sourceCode.getCommentsBefore(first).toReversed()) {
    const isHeader = /^#!|^\/\/\/|@ts-(?:no)?check|@license|@jsx|eslint-disable(?!-)/.test(file.textOf(comment));
    if (isHeader || comment.loc.end.line < top.loc.start.line - 1) break;
    top = comment;
  }
  return top.range[0];
}
