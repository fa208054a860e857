import { searchesOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import { blindHelper } from "../blind-helper.ts";
import { lookupLoop } from "../lookup-loop.ts";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { reactiveFinding } from "../reactive-match.ts";
import { deadDuplicateCheck } from "./dead-duplicate-check.ts";
import { firstMatch } from "./first-match.ts";
import { handWrittenCollector } from "./hand-written-collector.ts";
import { namedMethodsOf } from "./named-methods.ts";
import { reactiveMatchesOf } from "./reactive-match.ts";

export function* java(file: JavaFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  const lookups = file
    .calls("findFirst", "findAny", "collect", "toList")
    .flatMap((terminal) => [...firstMatch(file, terminal, options)]);
  for (const search of file.hasWord("throw") ? searchesOf(file) : [])
    lookups.push(...lookupLoop(file, search, file.functionOf(search.walk.node)?.field("name")?.text ?? "", options));
  for (const match of reactiveMatchesOf(file)) lookups.push(...reactiveFinding(file, match, options));
  yield* lookups;
  for (const { name, method } of namedMethodsOf(file)) yield* blindHelper(file, name, file.callbackOf(method), lookups);
  for (const limit of file.calls("limit")) yield* deadDuplicateCheck(file, limit);
  for (const collector of file.calls("collectingAndThen")) yield* handWrittenCollector(file, collector);
}
