import { propertyNameOf, wordsOf } from "#analysis/vocabulary";
import type { JavaFile, JavaType } from "#java/syntax";
import { freshName } from "#java/write";
import type { PresenceCheck } from "./presence-check.ts";

/** A name for the value: `user` for `maybeUser`, for `getUser()` or for an `Optional<User>`. */
export function nameForValue(file: JavaFile, { optional, element, fork }: PresenceCheck): string {
  const own = propertyNameOf(file.callOf(optional)?.name ?? /\w*$/.exec(optional.text)![0]);
  const bare = own.replace(/^(?:maybe|optional|opt|find(?!First|Any))(?=[A-Z])|(?:Optional|Opt)$/, "");
  const className = element && nameOfClass(element);
  const isDescriptive = bare !== own || /^get[A-Z]/.test(file.callOf(optional)?.name ?? "");
  const names = [isDescriptive && bare, className].flatMap((name) =>
    name ? [name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (head) => head.toLowerCase())] : [],
  );
  const derived = /^[a-z]\w*$/.test(own) && !/value$/i.test(own) ? `${own}Value` : "actual";
  return freshName(file, fork, ...names, "value", derived);
}

const LONGEST_NAME = 14;

/** A long name is cut to its last word. The names of the JDK's classes, such as `String`, tell nothing. */
function nameOfClass({ name, isVariable }: JavaType): string | undefined {
  const simpleName = /(?:^|\.)(\p{Lu}\w+)$/u.exec(name)?.[1];
  if (!simpleName || isVariable || /^java\.(?:lang|util)\./.test(name)) return undefined;
  if (simpleName.length <= LONGEST_NAME) return simpleName;
  const last = wordsOf(simpleName).findLast((word) => /^\p{L}{2}/u.test(word));
  // A plural would read as a list.
  return last && /[^su]s$/.test(last) ? undefined : last;
}
