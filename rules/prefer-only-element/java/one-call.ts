/** The only match by one call: to the project's own helper, or to a library that the project has. */

import { fromName } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { FirstMatch } from "#java/idioms";
import {
  hasModifier,
  importsOf,
  importType,
  type JavaCall,
  type JavaFile,
  ownMethodOf,
  type Signature,
} from "#java/syntax";
import { streamKindOf } from "#java/types";
import { className, stepsOf } from "#java/write";
import { type Code, type Edit, insertAt, replace, write } from "#rewrite";
import { isJavaClass, type Options } from "../options.ts";
import { MORE_COLLECTORS } from "./guava.ts";
import { namedMethodsOf } from "./named-methods.ts";

export interface Remedy {
  readonly remedy: string;
  readonly edits: Edit[] | undefined;
}

interface Helper {
  /** As a call of it is written. */
  readonly name: string;
  readonly imports: readonly Edit[];
  readonly takes: "list" | "stream" | "nothing";
}

export function byOneCall(file: JavaFile, match: FirstMatch, options: Options): Remedy | undefined {
  const { terminal, taken, ownError } = match;
  if (!terminal.receiver || streamKindOf(file, terminal.receiver)?.kind !== "object") return undefined;
  const own = byOwnLibrary(file, terminal);
  if (own) return own;
  const isDirect = taken.receiver === terminal.node && !ownError;
  const helper = ownError ? undefined : (projectHelperOf(file, options) ?? libraryHelperOf(file, isDirect));
  const edits = helper && callOfHelper(file, match, helper);
  if (helper && edits) return { remedy: `\`${helper.name}()\``, edits: [...helper.imports, ...edits] };
  if (!file.libraries.includes("guava") || !file.library.is(terminal, "finds")) return undefined;
  // The user's own exception for no match stays.
  const guava = importType(file, MORE_COLLECTORS);
  const collector = `${guava.name}.toOptional()`;
  return { remedy: `\`${collector}\``, edits: [...guava.edits, replace(fromName(terminal), `collect(${collector})`)] };
}

/** The single-element call of a library's stream. Each gives an `Optional`, so what the code does with that stays. */
function byOwnLibrary(file: JavaFile, terminal: JavaCall): Remedy | undefined {
  const library = terminal.receiver && streamKindOf(file, terminal.receiver)?.library;
  if (!library || !file.library.is(terminal, "finds")) return undefined;
  const filter = terminal.args.map((test) => write`filter(${stepsOf(file).printer.code(test)}).`)[0] ?? "";
  const ending = (remedy: string, code: Code | string): Remedy => ({
    remedy: `\`${remedy}\``,
    edits: [replace(fromName(terminal), write`${filter}${code}`)],
  });
  if (library === "jooq") return ending("findSingle()", "findSingle()");
  if (library === "cyclops") return ending("single()", "single().toOptional()");
  const collectors = className(file, "one.util.streamex.MoreCollectors");
  return ending("MoreCollectors.onlyOne()", write`collect(${collectors}.onlyOne())`);
}

function callOfHelper(file: JavaFile, { terminal, taken }: FirstMatch, { name, takes }: Helper): Edit[] | undefined {
  const isList = !file.library.is(terminal, "finds");
  if (isList && takes === "list" && taken.receiver) return [replace(taken.node, `${name}(${taken.receiver.text})`)];
  if (taken.receiver !== terminal.node || !terminal.receiver) return undefined;
  const ending = fromName(terminal, taken.node);
  if (takes === "nothing") return [replace(ending, `collect(${name}())`)];
  const opening = insertAt(terminal.node.range[0], `${name}(`);
  if (takes === "stream") return [opening, replace({ range: [terminal.receiver.range[1], ending.range[1]] }, ")")];
  const { code, imports } = toListOf(file);
  return [...imports, opening, replace(ending, `${code})`)];
}

export function toListOf(file: JavaFile): { code: string; imports: Edit[] } {
  if (file.mayCall("java.util.stream.Stream", "toList")) return { code: "toList()", imports: [] };
  const { name, edits } = importType(file, "java.util.stream.Collectors");
  return { code: `collect(${name}.toList())`, imports: edits };
}

function libraryHelperOf(file: JavaFile, isDirect: boolean): Helper | undefined {
  if (file.libraries.includes("guava")) {
    return isDirect
      ? staticHelper(file, MORE_COLLECTORS, "onlyElement", "nothing")
      : staticHelper(file, "com.google.common.collect.Iterables", "getOnlyElement", "list");
  }
  if (!file.libraries.includes("commons-collections4")) return undefined;
  const helper = staticHelper(file, "org.apache.commons.collections4.CollectionUtils", "extractSingleton", "list");
  // Spring has a class of that name too.
  return helper.name.startsWith("org.") ? undefined : helper;
}

function staticHelper(file: JavaFile, className: string, method: string, takes: Helper["takes"]): Helper {
  if (importsOf(file).some(({ name }) => name === `${className}.${method}`))
    return { name: method, imports: [], takes };
  const { name, edits } = importType(file, className);
  return { name: `${name}.${method}`, imports: edits, takes };
}

/** The one of the options, or one that the file imports or declares. */
function projectHelperOf(file: JavaFile, { helper }: Options): Helper | undefined {
  const takenBy = (className: string, method: string): Helper["takes"] | undefined =>
    file.sources
      .classNamed(className)
      ?.methods(method)
      .map((each) => takenByGeneric(each))
      .find((takes) => takes);
  if (helper && isJavaClass(helper.module))
    return staticHelper(file, helper.module, helper.name, takenBy(helper.module, helper.name) ?? "list");
  for (const { kind, name } of importsOf(file)) {
    const [, className = "", method = ""] = /^(.*)\.(\w+)$/.exec(name) ?? [];
    const takes = kind === "static" && says(method, "only-element") ? takenBy(className, method) : undefined;
    if (takes) return { name: method, imports: [], takes };
  }
  for (const { name, method } of namedMethodsOf(file)) {
    const isInReach = hasModifier(method, "static") && method.parent?.parent?.parent === file.root;
    const isChecking = isInReach && /\bthrow\b/.test(method.text) && says(name.text, "only-element");
    const takes = isChecking ? takenByGeneric(ownMethodOf(file, method)) : undefined;
    if (takes) return { name: name.text, imports: [], takes };
  }
  return undefined;
}

function takenByGeneric({ parameters, variables, result }: Signature): Helper["takes"] | undefined {
  if (!parameters || parameters.length > 1 || variables.length !== 1) return undefined;
  const [type] = parameters;
  if (parameters.length === 0)
    return result?.name === "java.util.stream.Collector" && result.args[2]?.isVariable ? "nothing" : undefined;
  if (!result?.isVariable) return undefined;
  if (type?.name === "java.util.stream.Stream") return "stream";
  return /^java\.(?:util\.(?:List|Collection)|lang\.Iterable)$/.test(type?.name ?? "") ? "list" : undefined;
}
