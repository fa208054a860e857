import { IDENTITY_KEYS } from "#analysis/vocabulary";
import { firstMatchOf, onlyMatchEvidenceOf } from "#java/idioms";
import type { JavaCall, JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import { preferOnlyElement } from "../../prefer-only-element/index.ts";
import type { Options } from "../../prefer-only-element/options.ts";
import type { MessageId } from "../messages.ts";
import { uncheckedFirstElement } from "./unchecked-first-element.ts";
import { uncheckedIndex } from "./unchecked-index.ts";
import { givesOptional, uncheckedOptional } from "./unchecked-optional.ts";

const TERMINALS = ["findFirst", "findAny", "min", "max", "reduce", "average", "collect", "toList"];

export function* java(file: JavaFile, { optionsOf }: Context): Generator<Finding<MessageId>> {
  const options = optionsOf(preferOnlyElement);
  for (const terminal of file.calls(...TERMINALS)) {
    if (!terminal.receiver) continue;
    const found = givesOptional(file, terminal)
      ? uncheckedOptional(file, terminal)
      : uncheckedFirstElement(file, terminal);
    if (found && !isOnlyElementLookup(file, terminal, options)) yield found;
  }
  for (const search of file.calls("indexOf", "lastIndexOf")) yield* uncheckedIndex(file, search);
}

function isOnlyElementLookup(file: JavaFile, terminal: JavaCall, { identityKeys, reportAll }: Options): boolean {
  const match = firstMatchOf(file, terminal);
  return !!match && (reportAll || !!onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...identityKeys]));
}
