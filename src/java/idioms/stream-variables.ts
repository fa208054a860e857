import { cachedPerFile, type JavaFile, type JavaNode, type JavaVariable, variablesDeclaredBy } from "#java/syntax";
import { streamKindOf } from "#java/types";

const STREAM_TYPES = ["Stream", "IntStream", "LongStream", "DoubleStream"]
  .flatMap((name) => [name, `${name}Ex`])
  .concat("Seq");

/** The locals, parameters and fields that are declared as streams, or that `var` gives one. */
export const streamVariablesOf = cachedPerFile((file): readonly JavaVariable[] => {
  const mayInferOne = [...STREAM_TYPES, "stream", "parallelStream", "chars"].some((word) => file.hasWord(word));
  return [...STREAM_TYPES, ...(mayInferOne ? ["var", "val"] : [])]
    .flatMap((word) => file.nodesOfWord(word))
    .flatMap((word) => variablesOfType(file, word))
    .filter(({ nameNode }) => isSpentByUse(file, nameNode))
    .sort((a, b) => a.nameNode.range[0] - b.nameNode.range[0]);
});

/** A stream of cyclops can be read again. */
export function isSpentByUse(file: JavaFile, stream: JavaNode): boolean {
  const kind = streamKindOf(file, stream);
  return !!kind && kind.library !== "cyclops";
}

function variablesOfType(file: JavaFile, word: JavaNode): readonly JavaVariable[] {
  let type = word;
  while (type.parent?.type === "generic_type" || type.parent?.type === "scoped_type_identifier") type = type.parent;
  return word.type === "type_identifier" && type.parent ? variablesDeclaredBy(file, type.parent) : [];
}
