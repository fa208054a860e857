import type { JavaFile, JavaNode } from "#java/syntax";
import { isSubtype, probableTypeOf, typeOf } from "#java/types";
import { codeOf, printerOf } from "#java/write";
import { binary, call as callCode, type Code, member, not, primary } from "#rewrite";
import type { Language } from "../checks.ts";
import { OPTIONAL } from "./never-null.ts";

export function languageOf(file: JavaFile): Language<JavaNode> {
  return {
    reader: file,
    printer: printerOf(file),
    nothing: "`null`",
    isTested: () => true,
    contentTest: (value, hasContent) => contentTest(file, value, hasContent),
    isEmptyLike(other, value) {
      const made = EMPTY_COLLECTION.exec(other.text)?.groups;
      const kind = made?.empty ?? made?.of ?? made?.created;
      return !!kind && typeOf(file, value)?.name === `java.util.${kind}`;
    },
  };
}

const EMPTY_COLLECTION =
  /^(?:(?:Collections\.)?empty(?<empty>List|Set|Map)|(?<of>List|Set|Map)\.of|new (?:Array|Hash|Linked|LinkedHash)(?<created>List|Set|Map)<>)\(\)$/;

function contentTest(file: JavaFile, value: JavaNode, hasContent: boolean): Code | undefined {
  const code = codeOf(file, value);
  const type = probableTypeOf(file, value);
  if (type?.name === "[]") return binary(member(code, "length"), hasContent ? ">" : "==", primary("0"));
  if (OPTIONAL.test(type?.name ?? "")) {
    if (hasContent) return callCode(code, "isPresent");
    return file.mayCall("java.util.Optional", "isEmpty") ? callCode(code, "isEmpty") : not(callCode(code, "isPresent"));
  }
  const hasIsEmpty =
    /^(?:java\.lang\.String|com\.google\.common\.collect\.Immutable\w+)$/.test(type?.name ?? "") ||
    ["java.util.Collection", "java.util.Map"].some((name) => isSubtype(file, type, name));
  if (!hasIsEmpty) return undefined;
  return hasContent ? not(callCode(code, "isEmpty")) : callCode(code, "isEmpty");
}
