import { importsOf, type JavaCall, type JavaFile } from "#java/syntax";
import { isStaticCall, ownMethodsOf } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { mayBeClosed } from "./closing.ts";
import { withResource } from "./with-resource.ts";

const FILES = "java.nio.file.Files";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  if (!file.hasWord("Files")) return;
  for (const call of file.calls("lines", "list", "walk", "find", "newDirectoryStream")) {
    if (!isOfFiles(file, call) || mayBeClosed(file, call.node)) continue;
    yield {
      at: { range: [call.node.range[0], call.nameRange[1]] },
      messageId: "unclosed",
      data: { method: call.name, resource: call.name === "lines" ? "file" : "directory" },
      rewrites: [withResource(file, call)],
      // A walk that runs to its end closes each directory, and a test that fails on the way has ended too.
      skipsTests: call.name === "walk" || call.name === "find",
    };
  }
}

/** The library table lacks `Files`, whose methods throw checked exceptions, so a wildcard import is read here. */
function isOfFiles(file: JavaFile, call: JavaCall): boolean {
  if (call.args.length === 0) return false;
  if (isStaticCall(file, call, FILES)) return true;
  const imported = importsOf(file).map(({ name }) => name);
  if (!call.receiver)
    return (
      imported.includes(`${FILES}.*`) && ownMethodsOf(file, call).length === 0 && file.methods(call.name).length === 0
    );
  const isTaken =
    imported.some((name) => name.endsWith(".Files")) || /\b(?:class|interface|enum|record) Files\b/.test(file.text);
  return call.receiver.text === "Files" && imported.includes("java.nio.file.*") && !isTaken;
}
