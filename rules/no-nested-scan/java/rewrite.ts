/** Declares an index in Java, and turns the scans that it answers into lookups. */

import { importTypes, type JavaFile, type JavaNode } from "#java/syntax";
import { mayHashApart, typeOf } from "#java/types";
import { freshName } from "#java/write";
import { insertLinesBefore, type Rewrite } from "#rewrite";
import type { ScanGroup } from "../findings.ts";
import { indexNamesOf } from "../index-names.ts";
import { ASSUMES_UNCHANGED, indexPlaceOf } from "../index-place.ts";
import type { NestedScan } from "../nesting.ts";
import { indexFor } from "./lookup-table.ts";

export function indexRewrite(file: JavaFile, group: ScanGroup<JavaNode>): Rewrite | undefined {
  const [scan, ...others] = group;
  const place = statementFor(file, scan);
  if (!place || (scan.probe && mayHashApart(file, typeOf(file, scan.probe)))) return undefined;
  const name = freshName(file, place, ...indexNamesOf(file, scan, scan.isMembership ? "keys" : "elements"));
  const index = indexFor(file, scan, place, name);
  if (!index) return undefined;
  const alike = others
    .flatMap((other) => (statementFor(file, other) === place && indexFor(file, other, place, name)) || [])
    .filter(({ lines }) => lines.join() === index.lines.join());
  const served = [index, ...alike];
  const imports = importTypes(file, [...new Set(served.flatMap(({ classes }) => classes))]).edits;
  return {
    label: `Look it up in a \`${scan.isMembership ? "Set" : "Map"}\` that is built once.`,
    edits: [...imports, insertLinesBefore(file.text, place, index.lines), ...served.map(({ lookup }) => lookup)],
    caveats: [ASSUMES_UNCHANGED],
  };
}

function statementFor(file: JavaFile, scan: NestedScan<JavaNode>): JavaNode | undefined {
  const place = file.isLoop(scan.node) ? undefined : indexPlaceOf(file, scan);
  return place?.parent?.type === "lambda_expression" ? undefined : place;
}
