import type { Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { brokenContracts } from "./broken-contract.ts";

export function script(file: ScriptFile): Iterable<Finding<MessageId>> {
  return brokenContracts(file);
}
