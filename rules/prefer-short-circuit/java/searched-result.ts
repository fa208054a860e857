import { inlinableReadOf } from "#analysis/flow";
import { callOn, userOf } from "#analysis/syntax";
import { insertStageBefore } from "#java/idioms";
import { importType, isPrimitive, type JavaFile, type JavaNode } from "#java/syntax";
import { isNeverNull, mayHashApart, overloadsEquals, typeOf } from "#java/types";
import { type Edit, removeStatement, replace, reportOnly, suggestOnly } from "#rewrite";
import type { Shortcut } from "./shortcut.ts";
import type { TerminatedStream } from "./terminated-stream.ts";

/** `collect(toList()).contains(v)` */
export function searchedResult(file: JavaFile, { terminal, isSet }: TerminatedStream): Shortcut | undefined {
  const holder = file.variableInitializedBy(terminal.node);
  const use = holder ? inlinableReadOf(file, holder) : terminal.node;
  const search = use && callOn(file, use);
  const [value] = search?.args ?? [];
  if (search?.name !== "contains" || !value || !terminal.receiver) return undefined;
  const predicate = equalTo(file, value);
  const user = userOf(file, search.node);
  const denial = user && file.expressionOf(user).kind === "not" ? user : undefined;
  const method = denial ? "noneMatch" : "anyMatch";
  const stage = insertStageBefore(file, terminal, `${method}(${predicate.text})`);
  const edits = [...predicate.edits, replace(denial ?? search.node, terminal.receiver.text + stage.text)];
  if (holder?.statement) edits.push(removeStatement(file.text, holder.statement));
  const isReordered = file.effectsOf(value).length > 0;
  const caveats = [
    !!holder &&
      /[\r\n]/.test(terminal.node.text) &&
      reportOnly("Give the answer a name: the chain is too long to stand there."),
    isReordered && suggestOnly("The value is then worked out before the stream runs."),
    isSet &&
      mayHashApart(file, typeOf(file, value)) &&
      suggestOnly("This assumes that `hashCode()` agrees with `equals()`."),
  ];
  return { call: `${method}()`, edits, caveats, isPedantic: !!holder || predicate.text.includes(".isEqual(") };
}

function equalTo(file: JavaFile, value: JavaNode): { text: string; edits: Edit[] } {
  const type = typeOf(file, value);
  const isReceiver = /^(?:identifier|string_literal)$/.test(value.type) && !!type && !isPrimitive(type);
  if (isReceiver && isNeverNull(file, value) && !overloadsEquals(file, type))
    return { text: `${value.text}::equals`, edits: [] };
  const { name, edits } = importType(file, "java.util.function.Predicate");
  return { text: `${name}.isEqual(${value.text})`, edits };
}
