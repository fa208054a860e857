/** Declares an index in Java, and turns the scans that it answers into lookups. */

import { importTypes, type JavaFile, type JavaNode } from "#java/syntax";
import { freshName } from "#java/write";
import { insertLinesBefore, type Rewrite, suggestOnly } from "#rewrite";
import type { ScanGroup } from "../findings.ts";
import { indexNameOf } from "../index-names.ts";
import { assumesUnchanged, indexPlaceOf } from "../index-place.ts";
import type { NestedScan } from "../nesting.ts";
import { indexFor } from "./lookup-table.ts";

const KEYS_HASH = suggestOnly("The keys need a `hashCode` that agrees with `equals`.");

export function indexRewrite(file: JavaFile, group: ScanGroup<JavaNode>): Rewrite | undefined {
  const [scan, ...others] = group;
  const place = statementFor(file, scan);
  if (!place) return undefined;
  const name = freshName(file, place, indexNameOf(file, scan, scan.isMembership ? "keys" : "elements"));
  const index = indexFor(file, scan, place, name);
  if (!index) return undefined;
  const alike = others
    .flatMap((other) => (statementFor(file, other) === place && indexFor(file, other, place, name)) || [])
    .filter(({ lines }) => lines.join() === index.lines.join());
  const served = [index, ...alike];
  const imports = importTypes(file, [...new Set(served.flatMap(({ classes }) => classes))]).edits;
  return {
    label: `Build \`${name}\` once, and look up in it.`,
    edits: [...imports, insertLinesBefore(file.text, place, index.lines), ...served.map(({ lookup }) => lookup)],
    caveats: [assumesUnchanged(file, scan), KEYS_HASH],
  };
}

function statementFor(file: JavaFile, scan: NestedScan<JavaNode>): JavaNode | undefined {
  const place = file.isLoop(scan.node) ? undefined : indexPlaceOf(file, scan);
  return place?.parent?.type === "lambda_expression" ? undefined : place;
}
