import { cachedPerFile, importsOf, isCompactSourceFile, type JavaFile } from "#java/syntax";
import { jdkMethodOf } from "#java/types";

type Evidence = readonly [release: number, isShown: (file: JavaFile) => boolean];

/** The latest release first. Syntax counts from the release that made it final. */
const EVIDENCE: readonly Evidence[] = [
  [25, (file) => isCompactSourceFile(file) || importsOf(file).some(({ kind }) => kind === "module")],
  [22, (file) => hasWordIn(file, "_", /^(?:underscore_pattern|lambda_expression|inferred_parameters)$/)],
  [21, (file) => hasPatternCase(file) || file.nodesOfWord("instanceof").some((test) => test.field("pattern"))],
  [21, (file) => callsJdk(file, /^java\.util\.(?:Array)?List$/, "getFirst getLast removeFirst removeLast reversed")],
  [17, (file) => hasWordIn(file, "sealed", /^modifier$/)],
  [16, (file) => file.nodesOfWord("record").some(({ type }) => type === "record_declaration")],
  [16, (file) => file.nodesOfWord("instanceof").some((test) => test.field("name"))],
  [16, (file) => callsJdk(file, /\.Stream$/, "toList mapMulti")],
  [15, (file) => file.nodesAt(/"""/, "string_literal").length > 0],
  [14, (file) => file.nodesOfWord("switch").some((node) => node.field("body")?.children[0]?.type === "switch_rule")],
  [14, (file) => hasWordIn(file, "yield", /^yield_statement$/)],
  [11, (file) => callsJdk(file, /\.String$/, "isBlank strip lines repeat") || callsJdk(file, /\.Predicate$/, "not")],
  [11, (file) => callsJdk(file, /\.Optional\w*$/, "isEmpty")],
  [10, (file) => hasWordIn(file, "var", /^type_identifier$/)],
  [10, (file) => callsJdk(file, /^java\./, "toUnmodifiableList toUnmodifiableSet toUnmodifiableMap")],
  [10, (file) => callsJdk(file, /\.(?:List|Set|Map)$/, "copyOf") || hasBareOrElseThrow(file)],
  [9, (file) => callsJdk(file, /^java\.util\.(?:List|Set|Map)$/, "of ofEntries entry")],
  [9, (file) => callsJdk(file, /^java\./, "takeWhile dropWhile ifPresentOrElse requireNonNullElse flatMapping")],
];

/** The lowest Java release that can compile the file, as far as its syntax and its JDK calls show. */
export const shownRelease = cachedPerFile((file): number => EVIDENCE.find(([, isShown]) => isShown(file))?.[0] ?? 8);

function hasWordIn(file: JavaFile, word: string, nodeType: RegExp): boolean {
  return file.nodesOfWord(word).some((node) => {
    const isParameter = node.type === "identifier" && node.parent?.field("body") !== node;
    return nodeType.test(isParameter ? node.parent!.type : node.type);
  });
}

function hasPatternCase(file: JavaFile): boolean {
  return file.nodesOfWord("case").some((label) => /^(?:pattern|null_literal)$/.test(label.children[0]?.type ?? ""));
}

function hasBareOrElseThrow(file: JavaFile): boolean {
  return file.calls("orElseThrow").some((call) => call.args.length === 0 && jdkMethodOf(file, call));
}

function callsJdk(file: JavaFile, receiverClass: RegExp, names: string): boolean {
  return file.calls(...names.split(" ")).some((call) => {
    const receiver = jdkMethodOf(file, call)?.receiver;
    return receiver && !receiver.declaration && receiver.name.startsWith("java.") && receiverClass.test(receiver.name);
  });
}
