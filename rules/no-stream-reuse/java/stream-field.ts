import { conditionsWithin } from "#analysis/flow";
import { subtreeOf } from "#analysis/syntax";
import { isQueryName, says } from "#analysis/vocabulary";
import { streamEndingAt } from "#java/idioms";
import { hasModifier, type JavaFile, type JavaNode, type JavaVariable, variableOf, writerOf } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { usesOfStream } from "./stream-uses.ts";

/** A field whose stream is opened once for the object, and used up by each call of a method. */
export function spentField(file: JavaFile, field: JavaVariable): Finding<MessageId> | undefined {
  if (field.kind !== "shared" || !isOpenedOnce(file, field)) return undefined;
  const findings = usesOfStream(file, field).flatMap(({ read, node, at, spends }): Finding<MessageId>[] => {
    const method = file.functionOf(read);
    if (!spends || method?.type !== "method_declaration" || hasModifier(method, "private")) return [];
    const name = method.field("name")!.text;
    if (name === "main" || mayRunOnce(file, node, method)) return [];
    const isAskedOften = field.isStatic || isQueryName(name) || says(name, "asks") || says(name, "looks-up");
    return [
      { at, messageId: "field", data: { name: field.name, method: name }, isPedantic: !isAskedOften, skipsTests: true },
    ];
  });
  return findings.find(({ isPedantic }) => !isPedantic) ?? findings[0];
}

/** A class that is handed its stream may be a wrapper, as good for one use as the stream itself. */
function isOpenedOnce(file: JavaFile, field: JavaVariable): boolean {
  const { initializer, writes, declaration } = field;
  const values = [
    ...(initializer ? [initializer] : []),
    ...writes.flatMap((write) => writerOf(write)?.children[1] ?? []),
  ];
  const isOpenedHere = (value: JavaNode): boolean => {
    const stream = streamEndingAt(file, value);
    const opener = stream && file.callOf(stream.source);
    return !!stream?.collection || (!!opener && /^(?:of|range\w*)$/.test(opener.name));
  };
  return (
    (field.isFinal || hasModifier(declaration, "private")) &&
    writes.every((write) => file.functionOf(write)?.type === "constructor_declaration") &&
    values.length > 0 &&
    values.every(isOpenedHere)
  );
}

/** `if (cached == null) cached = stream.toList();` */
function mayRunOnce(file: JavaFile, use: JavaNode, method: JavaNode): boolean {
  return conditionsWithin(file, use, method).some(({ test }) =>
    [...subtreeOf(file, test)].some((part) => variableOf(file, part)?.kind === "shared"),
  );
}
