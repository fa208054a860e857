import { presenceTestOf } from "#analysis/flow";
import { userOf } from "#analysis/syntax";
import { releaseOf } from "#java/project";
import { enclosing, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import {
  collectsToValue,
  isNeverNull,
  isStaticCall,
  isSubtype,
  probableTypeOf,
  streamKindOf,
  typeOf,
} from "#java/types";
import { codeOf, printerOf } from "#java/write";
import { binary, call as callCode, type Caveats, type Code, member, not, primary, quote, suggestOnly } from "#rewrite";
import type { Context } from "#rule";
import type { Settings } from "../../src/settings.ts";
import { findingFor, type Found, type Language, type Use } from "./checks.ts";
import { readsOfResult } from "./uses.ts";

const TERMINALS = ["collect", "toList", "toArray", "findFirst", "findAny", "min", "max", "reduce", "average"];
const STAGES = ["filter", "map", "flatMap"];
const OPTIONAL = /^java\.util\.Optional(?:Int|Long|Double)?$/;

export function* java(file: JavaFile, { settings }: Context): Generator<Found> {
  if (!file.hasWord("null") && !file.hasWord("Objects") && !file.hasWord("ofNullable")) return;
  const language = languageOf(file, settings);
  for (const call of file.calls(...TERMINALS, ...STAGES, "ofNullable")) {
    const reads = readsOfResult(file, call.node, (value) => isNeverNull(file, value));
    const checks = reads.flatMap((value) => checkOf(file, value) ?? []);
    const caveats = checks.length > 0 ? proofOf(file, call) : undefined;
    if (!caveats) continue;
    for (const { value, test, outcome } of checks) {
      const use = { value, method: call.name, caveats };
      yield outcome === undefined ? fallback(language, use, test) : findingFor(language, { ...use, test, outcome });
    }
  }
}

/** A test for null has an outcome. A call that takes a fallback for null has none. */
function checkOf(file: JavaFile, value: JavaNode): { value: JavaNode; test: JavaNode; outcome?: boolean } | undefined {
  const user = userOf(file, value);
  const test = user?.type === "argument_list" ? user.parent : user;
  if (!test || !/^(?:binary_expression|method_invocation)$/.test(test.type)) return undefined;
  const presence = presenceTestOf(file, test);
  if (presence) {
    const isAssertion = enclosing(test, ({ type }) => type.endsWith("_statement"))?.type === "assert_statement";
    return isAssertion ? undefined : { value, test, outcome: presence.whenPresent };
  }
  const call = file.callOf(test);
  return call?.args[0] === value && givesFallback(file, call) ? { value, test } : undefined;
}

/** `Objects.requireNonNullElse(value, other)`, `Optional.ofNullable(value).orElse(other)` */
function givesFallback(file: JavaFile, call: JavaCall): boolean {
  if (call.name.startsWith("requireNonNullElse")) return isStaticCall(file, call, "java.util.Objects");
  const next = call.name === "ofNullable" && call.node.parent ? file.callOf(call.node.parent) : undefined;
  return !!next?.name.startsWith("orElse") && isStaticCall(file, call, "java.util.Optional");
}

function fallback(language: Language<JavaNode>, { value, method }: Use<JavaNode>, test: JavaNode): Found {
  const { nothing, reader } = language;
  const at = { range: reader.callOf(test)?.nameRange ?? test.range };
  return language.contentTest(value, false)?.text.endsWith(".isEmpty()")
    ? { at, messageId: "deadFallback", data: { method, nothing, test: "isEmpty()" } }
    : { at, messageId: "redundant", data: { method, nothing } };
}

/** What it rests on that the call never gives null; nothing where it may. */
function proofOf(file: JavaFile, call: JavaCall): Caveats | undefined {
  const { name, receiver, args, node } = call;
  if (name === "ofNullable") return isStaticCall(file, call, "java.util.Optional") ? [] : undefined;
  if (!receiver) return undefined;
  const stream = streamKindOf(file, receiver);
  const isOptional = STAGES.includes(name) && OPTIONAL.test(probableTypeOf(file, receiver)?.name ?? "");
  if (!stream && !isOptional) return undefined;
  if (name === "reduce" && args.length > 1) return undefined;
  if (name === "collect") return args.length === 1 && args[0] && isStandardCollector(file, args[0]) ? [] : undefined;
  const isProven = stream?.proven ?? !!typeOf(file, node);
  return [!isProven && suggestOnly(`This assumes that \`${quote(receiver.text)}\` is the JDK's.`)];
}

function isStandardCollector(file: JavaFile, collector: JavaNode): boolean {
  const isGuavas = /^toImmutable(?:List|Set|Map)$/.test(file.callOf(collector)?.name ?? "");
  return collectsToValue(file, collector) || (isGuavas && file.text.includes("com.google.common.collect"));
}

function languageOf(file: JavaFile, settings: Settings): Language<JavaNode> {
  return {
    reader: file,
    printer: printerOf(file),
    nothing: "`null`",
    isTested: () => true,
    contentTest: (value, hasContent) => contentTest(file, settings, value, hasContent),
    isEmptyLike(other, value) {
      const made = EMPTY_COLLECTION.exec(other.text)?.groups;
      const kind = made?.empty ?? made?.of ?? made?.created;
      return !!kind && typeOf(file, value)?.name === `java.util.${kind}`;
    },
  };
}

const EMPTY_COLLECTION =
  /^(?:(?:Collections\.)?empty(?<empty>List|Set|Map)|(?<of>List|Set|Map)\.of|new (?:Array|Hash|Linked|LinkedHash)(?<created>List|Set|Map)<>)\(\)$/;

function contentTest(file: JavaFile, settings: Settings, value: JavaNode, hasContent: boolean): Code | undefined {
  const code = codeOf(file, value);
  const type = probableTypeOf(file, value);
  if (type?.name === "[]") return binary(member(code, "length"), hasContent ? ">" : "==", primary("0"));
  if (OPTIONAL.test(type?.name ?? "")) {
    if (hasContent) return callCode(code, "isPresent");
    return releaseOf(file, settings) >= 11 ? callCode(code, "isEmpty") : not(callCode(code, "isPresent"));
  }
  const hasIsEmpty =
    /^(?:java\.lang\.String|com\.google\.common\.collect\.Immutable\w+)$/.test(type?.name ?? "") ||
    ["java.util.Collection", "java.util.Map"].some((name) => isSubtype(file, type, name));
  if (!hasIsEmpty) return undefined;
  return hasContent ? not(callCode(code, "isEmpty")) : callCode(code, "isEmpty");
}
