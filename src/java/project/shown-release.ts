import { namesAddedAfter8 } from "#java/library";
import { cachedPerFile, importsOf, isCompactSourceFile, type JavaFile, sourceClassOf } from "#java/syntax";
import { candidatesOf, isSubtype, jdkMethodOf } from "#java/types";

type Evidence = readonly [release: number, isShown: (file: JavaFile) => boolean];

/** The latest release first. Syntax counts from the release that made it final. */
const EVIDENCE: readonly Evidence[] = [
  [25, (file) => isCompactSourceFile(file) || importsOf(file).some(({ kind }) => kind === "module")],
  [22, (file) => hasWordIn(file, "_", /^(?:underscore_pattern|lambda_expression|inferred_parameters)$/)],
  [21, (file) => hasPatternCase(file) || file.nodesOfWord("instanceof").some((test) => test.field("pattern"))],
  [17, (file) => hasWordIn(file, "sealed", /^modifier$/)],
  [16, (file) => file.nodesOfWord("record").some(({ type }) => type === "record_declaration")],
  [16, (file) => file.nodesOfWord("instanceof").some((test) => test.field("name"))],
  [15, (file) => file.nodesAt(/"""/, "string_literal").length > 0],
  [14, (file) => file.nodesOfWord("switch").some((node) => node.field("body")?.children[0]?.type === "switch_rule")],
  [14, (file) => hasWordIn(file, "yield", /^yield_statement$/)],
  [10, (file) => hasWordIn(file, "var", /^type_identifier$/) && !importsLombokVar(file)],
];

/** The lowest Java release that can compile the file, as far as its syntax and its JDK calls show. */
export const shownRelease = cachedPerFile((file): number =>
  Math.max(EVIDENCE.find(([, isShown]) => isShown(file))?.[0] ?? 8, newestCallIn(file)),
);

/** A class of the project may declare a method that the JDK has only later, so the receiver must be the JDK's own. */
function newestCallIn(file: JavaFile): number {
  return file.calls(...namesAddedAfter8()).reduce((newest, call) => {
    const { receiver, since = 8 } = jdkMethodOf(file, call) ?? {};
    const isOfJdk = !!receiver && !sourceClassOf(file, receiver) && receiver.name.startsWith("java.");
    const overloads = isOfJdk ? candidatesOf(file, call).map(({ jdk }) => jdk?.since ?? 8) : [8];
    // A `LinkedList` had `getFirst` as a deque, long before every list did.
    const isSure = since <= 8 || !isSubtype(file, receiver, "java.util.Deque");
    return isSure ? Math.max(newest, Math.min(...overloads)) : newest;
  }, 8);
}

function hasWordIn(file: JavaFile, word: string, nodeType: RegExp): boolean {
  return file.nodesOfWord(word).some((node) => {
    const isParameter = node.type === "identifier" && node.parent?.field("body") !== node;
    return nodeType.test(isParameter ? node.parent!.type : node.type);
  });
}

function importsLombokVar(file: JavaFile): boolean {
  return importsOf(file).some(({ name }) => /^lombok\.(?:experimental\.)?(?:var|\*)$/.test(name));
}

function hasPatternCase(file: JavaFile): boolean {
  return file.nodesOfWord("case").some((label) => /^(?:pattern|null_literal)$/.test(label.children[0]?.type ?? ""));
}
