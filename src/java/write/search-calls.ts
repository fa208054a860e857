/** The stream and collection methods that stand for a search. */

import type { JavaFile, JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import type { ExitLanguage, SearchLanguage } from "#rewrite";
import { classSoughtBy, firstCall } from "./search-first.ts";
import { testCall } from "./search-matching.ts";
import { indexCall } from "./search-membership.ts";
import { printerOf, stepsOf } from "./steps.ts";

export function searchLanguageOf(file: JavaFile): SearchLanguage<JavaNode> & ExitLanguage<JavaNode> {
  return {
    reader: file,
    steps: stepsOf(file),
    printer: printerOf(file),
    semicolon: () => ";",
    isBoolean: (node) => typeOf(file, node)?.name === "boolean" || isBooleanOperand(file, node),
    isNumber: (node) => /^(?:int|long|short|byte)$/.test(typeOf(file, node)?.name ?? ""),
    test: (printer, search, wanted) => testCall(file, printer, search, search.walk, search.predicate, wanted),
    findsElement: (search) => !!classSoughtBy(file, search),
    pick: (printer, search, answer, miss) =>
      answer.kind === "index"
        ? indexCall(file, printer, search, miss?.value)
        : firstCall(file, printer, search, answer, miss?.value),
  };
}

/** The value that `flag |= value` takes in is a boolean, or the line would not compile. */
function isBooleanOperand(file: JavaFile, node: JavaNode): boolean {
  const assignment = node.parent?.type === "binary_expression" ? node.parent.parent : node.parent;
  const target = assignment?.type === "assignment_expression" ? assignment.field("left") : undefined;
  return !!target && typeOf(file, target)?.name === "boolean";
}
