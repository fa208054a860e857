import { contains, type Located, placeOf, precedes, type Reader, userOf, type Variable } from "#analysis/syntax";

/** Where a result is read: where it stands, or through a local that only ever holds such results. */
export function readsOfResult<N extends Located>(
  reader: Reader<N>,
  result: N,
  isNeverNull: (value: N) => boolean,
): readonly N[] {
  const variable = reader.variableInitializedBy(result);
  if (!variable) return [result];
  const holdsOnlyResults = variable.writes.every((write) => {
    const user = userOf(reader, write);
    const assignment = user && reader.expressionOf(user);
    return (
      assignment?.kind === "assign" &&
      assignment.operator === "=" &&
      !!assignment.value &&
      isNeverNull(assignment.value)
    );
  });
  return variable.kind === "local" && holdsOnlyResults ? readsAfterDeclaration(reader, variable) : [];
}

/** A script's `var` can be read where its declaration has not run. */
function readsAfterDeclaration<N extends Located>(
  reader: Reader<N>,
  { reads, declarator, statement }: Variable<N>,
): N[] {
  const place = placeOf(reader, declarator);
  if (!place || place.statement !== statement) return [];
  const isHoisted = /^var\b/.test(reader.textOf(place.statement));
  const owner = reader.functionOf(declarator);
  return reads.filter(
    (read) =>
      precedes(declarator, read) && contains(place.block, read) && (!isHoisted || reader.functionOf(read) === owner),
  );
}
