import { type Fact, isNullish, knownAt, missingBy, presenceTestOf } from "#analysis/flow";
import { ingredientsOf } from "#analysis/lists";
import {
  ancestorsOf,
  contains,
  fromName,
  lyingIn,
  precedes,
  userOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { probableTypeOf } from "#java/types";
import { quote, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Context, Finding } from "#rule";
import { noUselessNullCheck } from "../no-useless-null-check/index.ts";
import { OPTIONAL, proofOf } from "../no-useless-null-check/java/never-null.ts";
import { factOfAbsence } from "./known-missing.ts";
import type { MessageId } from "./messages.ts";

type Defect = Pick<Finding<MessageId>, "messageId" | "data" | "rewrites">;

export function* java(file: JavaFile, { isOn }: Context): Generator<Finding<MessageId>> {
  for (const call of file.hasWord("null") ? file.calls("orElseGet", "orElseThrow") : [])
    yield* nullSupplier(file, call);
  if (!/Optional|isPresent|find(?:First|Any)/.test(file.text)) return;
  const reported = new Set<Variable<JavaNode> | JavaNode>();
  for (const getter of file.calls("get", "getAsInt", "getAsLong", "getAsDouble")) {
    const { receiver: optional, args, name } = getter;
    if (!optional || args.length > 0 || !isOptional(file, optional)) continue;
    const subject = variableOf(file, optional) ?? optional;
    const defect =
      inverted(file, optional) ??
      nullValue(file, getter, optional) ??
      nullOptional(file, optional, isOn(noUselessNullCheck)) ??
      otherValue(file, optional);
    if (!defect || reported.has(subject) || isCaught(file, optional)) continue;
    reported.add(subject);
    yield { at: fromName(getter), ...defect, data: { value: quote(optional.text), getter: name, ...defect.data } };
  }
}

function isOptional(file: JavaFile, node: JavaNode): boolean {
  const type = probableTypeOf(file, node);
  if (type) return OPTIONAL.test(type.name);
  return file.calls("isPresent").some(({ receiver }) => !!receiver && file.same(receiver, node));
}

function isCaught(file: JavaFile, node: JavaNode): boolean {
  return [...ancestorsOf(file, node)].some((outer) =>
    outer.children.some(({ type, children }) => type === "catch_clause" && children[0]!.text.includes("NoSuchElement")),
  );
}

/** `orElseGet(null)` */
function* nullSupplier(file: JavaFile, call: JavaCall): Generator<Finding<MessageId>> {
  const {
    name,
    args: [supplier, ...others],
    nameRange,
    receiver,
  } = call;
  if (!receiver || !supplier || others.length > 0 || !isNullish(file, supplier)) return;
  const type = probableTypeOf(file, receiver)?.name;
  if (type && !OPTIONAL.test(type)) return;
  const takesNull = name === "orElseGet" && !/Optional./.test(type ?? "");
  const remedy = takesNull ? "orElse(null)" : name === "orElseGet" ? "orElse(…)" : "orElseThrow(() -> …)";
  const rewrite = {
    label: "Use `orElse(null)`.",
    edits: [replace({ range: nameRange }, "orElse")],
    caveats: [suggestOnly("It gives null when there is no value.")],
  };
  yield {
    at: fromName(call),
    messageId: "nullSupplier",
    data: { method: name, remedy },
    rewrites: [takesNull && rewrite],
  };
}

/** `if (user.isEmpty()) return user.get();` */
function inverted(file: JavaFile, optional: JavaNode): Defect | undefined {
  const fact = factOfAbsence(file, optional);
  if (!fact || !file.callOf(fact.test)) return undefined;
  const rewrite = retesting(file, fact.test, optional, fact.holds, "Turn the test round.");
  return { messageId: "inverted", data: { missing: "empty" }, rewrites: [rewrite] };
}

/** `if (user.get() == null)` */
function nullValue(file: JavaFile, { node }: JavaCall, optional: JavaNode): Defect | undefined {
  const test = userOf(file, node);
  const presence = test && presenceTestOf(file, test);
  if (!presence || isAskedBefore(file, optional) || isMadePresent(file, optional)) return undefined;
  return {
    messageId: "nullValue",
    rewrites: [retesting(file, test, optional, presence.whenPresent, "Test the optional.")],
  };
}

/** `Optional<User> user = find(id); if (user != null) return user.get();` */
function nullOptional(file: JavaFile, optional: JavaNode, leavesKnownCalls: boolean): Defect | undefined {
  const { initializer, writes = [] } = variableOf(file, optional) ?? {};
  const maker = initializer && writes.length === 0 ? file.callOf(initializer) : undefined;
  // What a map gives for a key may well be null.
  if (!maker || /^(?:get|remove|poll|peek|getIfPresent)$/.test(maker.name) || isMadePresent(file, optional))
    return undefined;
  if (leavesKnownCalls && proofOf(file, maker)) return undefined;
  for (const { test, holds } of knownAt(file, optional)) {
    const presence = presenceTestOf(file, test);
    if (presence?.whenPresent !== holds || !file.same(presence.value, optional)) continue;
    if (isAskedBefore(file, optional, test)) return undefined;
    return { messageId: "nullOptional", rewrites: [retesting(file, test, optional, holds, "Test for a value.")] };
  }
  return undefined;
}

/** `if (sender.isPresent()) return receiver.get();`, where the test does nothing else for `sender`. */
function otherValue(file: JavaFile, optional: JavaNode): Defect | undefined {
  const variable = variableOf(file, optional);
  if (!variable || variable.kind === "shared" || variable.writes.length > 0) return undefined;
  if (isAskedBefore(file, optional) || isMadePresent(file, optional)) return undefined;
  for (const fact of knownAt(file, optional)) {
    const tested = presentBy(file, fact);
    const other = variableOf(file, tested);
    if (!tested || !other || !precedes(variable.declarator, fact.test) || areRelated(file, optional, tested)) continue;
    const isRepeated = knownAt(file, fact.test).some((earlier) => variableOf(file, presentBy(file, earlier)) === other);
    if (!isRepeated && other.reads.some((read) => precedes(fact.test, read))) continue;
    const rewrite = {
      label: `Test \`${variable.name}\`.`,
      edits: [replace(tested, variable.name)],
      caveats: [suggestOnly(`\`${other.name}\` is then not tested here.`)],
    };
    return { messageId: "otherValue", data: { other: other.name }, rewrites: [rewrite] };
  }
  return undefined;
}

function presentBy(file: JavaFile, { test, holds }: Fact<JavaNode>): JavaNode | undefined {
  const value = file.callOf(test) && missingBy(file, { test, holds: !holds });
  return value && value !== test && isOptional(file, value) ? value : undefined;
}

/** Both are made alike, one from the other, or both from one list, as its `min` and its `max` are. */
function areRelated(file: JavaFile, one: JavaNode, other: JavaNode): boolean {
  const isMadeFrom = (value: JavaNode, part: JavaNode): boolean =>
    ingredientsOf(file, value).some((each) => file.same(each, part));
  const makerOf = (value: JavaNode): JavaNode => variableOf(file, value)?.initializer ?? value;
  const [made, otherMade] = [one, other].map((value) => makerOf(value).text.replace(/^this\.|\s/g, ""));
  const list = streamEndingAt(file, makerOf(one))?.collection;
  return made === otherMade || isMadeFrom(one, other) || isMadeFrom(other, one) || (!!list && isMadeFrom(other, list));
}

/** Whether anything before the use, but for one test, may have seen to the optional. */
function isAskedBefore(file: JavaFile, optional: JavaNode, except?: JavaNode): boolean {
  const variable = variableOf(file, optional);
  const owner = [...ancestorsOf(file, optional)].findLast(
    (outer) => outer === file.functionOf(outer.children[0] ?? outer),
  );
  const before = { range: [owner?.range[0] ?? 0, optional.range[0]] } as const;
  if (!variable) return file.textOf(before).includes(optional.text);
  return lyingIn(variable.reads, before).some((read) => !except || !contains(except, read));
}

function isMadePresent(file: JavaFile, optional: JavaNode): boolean {
  return file.callOf(variableOf(file, optional)?.initializer ?? optional)?.name === "of";
}

/** Replaces a test by one that holds when the optional has a value, or when it has none. */
function retesting(
  file: JavaFile,
  test: JavaNode,
  optional: JavaNode,
  whenPresent: boolean,
  label: string,
): Rewrite | undefined {
  const user = userOf(file, test);
  const negation = user && file.expressionOf(user).kind === "not" ? user : undefined;
  const hasIsEmpty = file.mayCall("java.util.Optional", "isEmpty");
  const isPresent = `${optional.text}.isPresent()`;
  const code = whenPresent === !negation ? isPresent : hasIsEmpty ? `${optional.text}.isEmpty()` : `!${isPresent}`;
  return { label, edits: [replace(negation ?? test, code)], caveats: [suggestOnly("This changes which branch runs.")] };
}
