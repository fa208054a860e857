/** A function of one value: a lambda, or the method reference that means the same. */

import { isAccessorName } from "#analysis/vocabulary";
import {
  cachedPerFile,
  classBodyAround,
  isKnownClass,
  isPrimitive,
  type JavaFile,
  type JavaNode,
  type JavaType,
  typeNamedBy,
  typeOfThis,
  unboxed,
  variableNamed,
} from "#java/syntax";
import { candidatesIn, candidatesOf, isAccessible, isSubtype } from "#java/types";
import { type Code, doubting, madeOf, reportOnly, write } from "#rewrite";
import { className, printType } from "./print-type.ts";
import { stepsOf } from "./steps.ts";

/** `type` is the parameter's, and `at` the code that the function takes the place of. */
export function lambdaOf(file: JavaFile, at: JavaNode, name: string, body: Code, type?: JavaType): Code {
  const lambda = doubting(
    stepsOf(file).callback([name], body, at),
    !isAccessible(file, type, at) && reportOnly("A lambda cannot take a class that is not accessible here."),
  );
  const style = styleOf(file);
  if (body.text === `${name} != null` && style !== "lambdas" && !/\b(\w+) -> \1 != null\)/.test(file.text)) {
    const reference = write`${className(file, "java.util.Objects")}::nonNull`;
    return madeOf([lambda, reference], reference.text);
  }
  const reference =
    (style !== "lambdas" && unboundReference(file, at, name, body, type)) ||
    (style === "references" && ownReference(file, at, name, body));
  // Before `::`, a variable hides the class of its name.
  const isObscured = !!reference && !!variableNamed(file, reference.split(/[.:]/)[0]!, at);
  return reference && !isObscured ? madeOf([lambda], reference) : lambda;
}

const styleOf = cachedPerFile((file) =>
  /\w::\w/.test(file.text) ? "references" : /\b(\w+) -> \1\.\w+\(\)[,)]/.test(file.text) ? "lambdas" : undefined,
);

/** `Type::method` for `x.method()`, unless a static method of that name could take `x` too. */
function unboundReference(file: JavaFile, at: JavaNode, name: string, { text }: Code, type?: JavaType): string | false {
  const method = text.startsWith(`${name}.`) ? /^\w+(?=\(\)$)/.exec(text.slice(name.length + 1))?.[0] : undefined;
  if (!method || !type || type.isVariable || type.name === "[]" || isPrimitive(unboxed(type))) return false;
  const [own, ...others] = candidatesIn(file, type, method, 0);
  const isPlain = own
    ? !own.isStatic && others.length === 0 && own.signature.variables.length === 0
    : isAccessorName(method) && !isKnownClass(file, type);
  if (!isPlain || candidatesIn(file, type, method, 1).some(({ isStatic }) => isStatic)) return false;
  // A reference is linked by its signature, so it fails at run time on a class that is not accessible.
  if (!isAccessible(file, own?.signature.result, at)) return false;
  const owner = printType(file, { ...type, args: [], wildcard: undefined }, at);
  return owner?.edits.length === 0 && `${owner.name}::${method}`;
}

/** `this::method` or `Type::method` for `method(x)`, where that is the project's only method of its name. */
function ownReference(file: JavaFile, at: JavaNode, name: string, { text, quotes = [] }: Code): string | false {
  const call = quotes[0] && file.callOf(quotes[0].node as JavaNode);
  const prefix = call?.receiver ? `${call.receiver.text}.` : "";
  if (!call || text !== `${prefix}${call.name}(${name})`) return false;
  const [{ source, isStatic, owner } = {}, ...others] = candidatesOf(file, call);
  if (!source || !owner || others.length > 0 || source.hasNamesake || source.isVarargs || source.variables.length > 0)
    return false;
  if (![source.result, ...(source.parameters ?? [])].every((part) => isAccessible(file, part, at))) return false;
  if (!isStatic) {
    const isOwn = isSubtype(file, typeOfThis(file, classBodyAround(at)), owner.name);
    return isOwn && (!call.receiver || call.receiver.type === "this") && `this::${call.name}`;
  }
  // An object before a static call is still worked out, and `Type::method` could also mean `x.method()`.
  if (call.receiver && !typeNamedBy(file, call.receiver)) return false;
  if (candidatesIn(file, owner, call.name, 0).length > 0) return false;
  const printed = printType(file, { ...owner, args: [] }, at);
  return printed?.edits.length === 0 && `${printed.name}::${call.name}`;
}
