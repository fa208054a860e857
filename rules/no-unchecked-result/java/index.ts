import { contains } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import { firstMatchOf, onlyMatchEvidenceOf } from "#java/idioms";
import type { JavaCall, JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import { noBrokenGuard } from "../../no-broken-guard/index.ts";
import { preferOnlyElement } from "../../prefer-only-element/index.ts";
import type { MessageId } from "../messages.ts";
import { uncheckedEnd } from "./unchecked-end.ts";
import { uncheckedIndex } from "./unchecked-index.ts";
import { givesOptional, uncheckedOptional } from "./unchecked-optional.ts";

const TERMINALS = ["findFirst", "findAny", "min", "max", "reduce", "average", "collect", "toList"];

export function* java(file: JavaFile, context: Context): Generator<Finding<MessageId>> {
  for (const terminal of file.calls(...TERMINALS)) {
    if (!terminal.receiver) continue;
    const found = givesOptional(file, terminal) ? uncheckedOptional(file, terminal) : uncheckedEnd(file, terminal);
    if (!found || isOnlyElementLookup(file, terminal, context)) continue;
    const crashes = context.isOn(noBrokenGuard) ? [...noBrokenGuard.java!(file, context)] : [];
    if (!crashes.some(({ at }) => contains(at, found.at))) yield found;
  }
  for (const search of file.calls("indexOf", "lastIndexOf")) yield* uncheckedIndex(file, search);
}

function isOnlyElementLookup(file: JavaFile, terminal: JavaCall, { isOn, optionsOf }: Context): boolean {
  const { identityKeys, reportAll } = optionsOf(preferOnlyElement);
  const match = isOn(preferOnlyElement) ? firstMatchOf(file, terminal) : undefined;
  return !!match && (reportAll || !!onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...identityKeys]));
}
