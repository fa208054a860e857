/** Where the project's own classes put another behaviour in the place of the library's. */

import {
  descendantsOf,
  type JavaFile,
  type JavaNode,
  type JavaType,
  methodsOf,
  sourceClassOf,
  variableOf,
} from "#java/syntax";
import { candidatesIn, methodAt } from "./candidates.ts";
import { isOverloadOfEquals } from "./expressions.ts";
import { sourcesOfValue } from "./held-values.ts";
import { supertypesOf } from "./subtyping.ts";
import { typeOf } from "./type-of.ts";

/** The first of these methods that the value's class is shown to write itself: by its type, or where it is made. */
export function overriddenOf(file: JavaFile, value: JavaNode, names: readonly string[]): string | undefined {
  const sources = sourcesOfValue(file, value);
  const bodies = sources.flatMap((source) => source.childOfType("class_body") ?? []);
  const types = sources.flatMap((source) => typeOf(file, source) ?? []);
  return names.find(
    (name) =>
      bodies.some((body) => methodsOf(file, body, name).length > 0) ||
      types.some((type) => writerOfMethod(file, type, name)),
  );
}

/** Whether `equals` is written by hand, and `hashCode` is not written with it, or reads a field that it does not. */
export function mayHashApart(file: JavaFile, type: JavaType | undefined): boolean {
  const declared = sourceClassOf(file, type && writerOfMethod(file, type, "equals"));
  if (!declared) return false;
  const [equals, hashCode] = ["equals", "hashCode"].map((name) => declared.methods(name)[0]?.offset);
  const home = declared.open()?.file;
  if (!home || equals === undefined || hashCode === undefined) return true;
  const compared = methodAt(home, equals).text.toLowerCase();
  return descendantsOf(methodAt(home, hashCode)).some((node) => {
    const field = variableOf(home, node);
    return (
      field?.kind === "shared" &&
      !field.isStatic &&
      !new RegExp(`(?:\\b|get|is)${field.name.replaceAll("$", "\\$")}\\b`, "i").test(compared)
    );
  });
}

/** Whether the type has an `equals` for a narrower class, which a call may pick and a collection never does. */
export function overloadsEquals(file: JavaFile, type: JavaType | undefined): boolean {
  const candidates = type ? candidatesIn(file, type, "equals", 1) : [];
  return candidates.some(isOverloadOfEquals);
}

/** The nearest class of the project that has a body for the method. */
function writerOfMethod(file: JavaFile, type: JavaType, name: string): JavaType | undefined {
  return supertypesOf(file, type).find((owner) =>
    sourceClassOf(file, owner)
      ?.methods(name)
      .some(({ body, offset }) => body !== "none" && offset !== undefined),
  );
}
