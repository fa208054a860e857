/** `filter(p)` that is only asked whether anything is left, whether everything is, or for what is at one end. */

import { type Questions, questionsOfCount, sizeTakenOf, type SizeTest } from "#analysis/lists";
import { type Call, fromName, type Located, placeOf, subtreeOf } from "#analysis/syntax";
import { type Caveats, type Edit, unlessPure } from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import { questionsOf, sizeTestAt } from "#script/idioms";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { isMeantToRun } from "../meant-to-run.ts";
import type { MessageId } from "../messages.ts";

export interface FilterAnswer {
  readonly method: "some" | "every" | "find" | "findLast";
  /** What is underlined, if not the filter. */
  readonly at?: Located;
  readonly edits: readonly Edit[];
  readonly caveats: Caveats;
}

export function findingFor(
  file: ScriptFile,
  filter: Call<Node>,
  predicate: Node,
  answer: FilterAnswer,
): Finding<MessageId> | undefined {
  const effects = callEffectsOf(file, predicate);
  if (isMeantToRun(file, effects, [predicate])) return undefined;
  if (answer.method === "some" && isAlsoCounted(file, filter)) return undefined;
  const call = `${answer.method}()`;
  const caveats = [unlessPure(effects, "the predicate"), ...answer.caveats];
  return {
    at: answer.at ?? fromName(filter),
    messageId: answer.method === "findLast" ? "fromEnd" : "runsOn",
    data: { call, written: "filter" },
    rewrites: [{ label: `Use \`${call}\`.`, edits: answer.edits, caveats }],
  };
}

/** `xs.filter(p).length > 0 ? xs.filter(p).length : ""` */
function isAlsoCounted(file: ScriptFile, { node }: Call<Node>): boolean {
  const statement = placeOf(file, node)?.statement ?? node;
  if (file.textOf(statement).split(file.textOf(node)).length <= 2) return false;
  return [...subtreeOf(file, statement)].some(
    (other) => file.textOf(other) === file.textOf(node) && !!sizeTakenOf(file, other) && !sizeTestsOf(file, other),
  );
}

export type SizeTests = Questions<Node, SizeTest<Node>>;

/** A variable may hold the list or its length. */
export function sizeTestsOf(file: ScriptFile, list: Node): SizeTests | undefined {
  const size = sizeTakenOf(file, list);
  if (size && list.parent?.type !== "ChainExpression") {
    const tests = questionsOfCount(file, size, (use) => sizeTestAt(file, use));
    return file.textOf(size).endsWith("length") && !(tests?.holder && isOptionalChain(list)) ? tests : undefined;
  }
  const { holder, asked } = questionsOf(file, list) ?? {};
  return asked?.every((question) => question.kind === "size") ? { holder, asked } : undefined;
}
