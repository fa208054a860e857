/** Declares an index in a script, and turns the scans that it answers into lookups. */

import {
  applyEdits,
  type Edit,
  indentAt,
  indentUnitOf,
  linesAt,
  primary,
  replace,
  type Rewrite,
  startsLine,
} from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { addStatementBefore, codeOf, replaceExpression, styleOf } from "#script/write";
import type { ScanGroup } from "../findings.ts";
import { indexNamesOf } from "../index-names.ts";
import { ASSUMES_UNCHANGED, indexPlaceOf } from "../index-place.ts";
import type { NestedScan } from "../nesting.ts";
import { type Index, indexFor } from "./lookup-table.ts";

interface Plan {
  readonly place: Node;
  readonly index: Index;
  readonly search: Node;
  readonly probe: Node;
}

export function indexRewrite(file: ScriptFile, group: ScanGroup<Node>): Rewrite | undefined {
  const [scan] = group;
  const plans = group.map((each) => planOf(file, each));
  if (!plans[0]) return undefined;
  const { place, index } = plans[0];
  const name = file.scopes.freshName(place.parent ?? place, ...indexNamesOf(file, scan, index.holds));
  const lookups = plans
    .filter((plan): plan is Plan => plan?.place === place && plan.index.value === index.value)
    .map((plan) => lookupBy(file, plan, name));
  const note = index.note ? linesAt(file.text, place.range[0], [`// ${index.note}`, ""]) : "";
  const declaration = `const ${name} = ${index.value}`;
  const edits =
    place.parent?.type === "ArrowFunctionExpression"
      ? asBlock(file, place.parent, place, [...(index.note ? [`// ${index.note}`] : []), declaration], lookups)
      : [addStatementBefore(file, place, note + declaration), ...lookups];
  const label = `Look it up in a \`${scan.isMembership ? "Set" : "Map"}\` that is built once.`;
  return edits && { label, edits, caveats: [ASSUMES_UNCHANGED] };
}

function planOf(file: ScriptFile, scan: NestedScan<Node>): Plan | undefined {
  const [search, { probe }] = [file.callOf(scan.node), scan];
  const place = search && indexPlaceOf(file, scan);
  const index = place && indexFor(file, scan, search);
  return index && probe && { place, index, search: search.node, probe };
}

function lookupBy(file: ScriptFile, { index, search, probe }: Plan, name: string): Edit {
  return replaceExpression(file, index.replaced ?? search, index.lookup(primary(name), codeOf(file, probe)));
}

/** `=> value` becomes `=> { declaration; return value; }`. */
function asBlock(file: ScriptFile, owner: Node, value: Node, opening: string[], lookups: Edit[]): Edit[] | undefined {
  const arrow = file.sourceCode.getTokenBefore(value, (token) => token.value === "=>");
  const code = applyEdits(file.text, value.range, lookups);
  // The lines of a template literal are part of its value.
  if (!arrow || (code.includes("`") && /[\r\n]/.test(code))) return undefined;
  const { semicolon } = styleOf(file);
  const [head = "", ...rest] = code.split(/\r\n|\r|\n/);
  const indent = indentAt(file.text, startsLine(file.text, value.range[0]) ? value.range[0] : arrow.range[0]);
  const later = rest.map(
    (line) => indentUnitOf(file.text) + (line.startsWith(indent) ? line.slice(indent.length) : line),
  );
  const lines = [`\treturn ${head}`, ...later];
  const block = [
    " {",
    ...opening.with(-1, `${opening.at(-1)}${semicolon}`).map((line) => `\t${line}`),
    ...lines.with(-1, `${lines.at(-1)}${semicolon}`),
    "}",
  ];
  return [replace({ range: [arrow.range[1], owner.range[1]] }, linesAt(file.text, arrow.range[0], block))];
}
