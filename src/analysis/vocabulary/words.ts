/** `userID`, `USER_ID` and `user_id` are all `user`, `id`. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu) ?? []).map((word) => word.toLowerCase());
}

/** A guess about a name. */
export interface Pattern {
  test(name: string): boolean;
}

/** The whole name is one of these. Each may use the syntax of a regular expression. */
export function oneOf(names: string): Pattern {
  return new RegExp(`^(?:${names.trim().split(/\s+/).join("|")})$`);
}

/** Any word of the name is one of these. */
export function anyWord(words: string): Pattern {
  const word = oneOf(words);
  return { test: (name) => wordsOf(name).some((each) => word.test(each)) };
}

export function firstWord(words: string): Pattern {
  const word = oneOf(words);
  return { test: (name) => word.test(wordsOf(name)[0] ?? "") };
}

/** The name ends in one of these words, or runs of words joined by `_`. */
export function lastWords(words: string): Pattern {
  const ending = new RegExp(`(?:^|_)(?:${words.trim().split(/\s+/).join("|")})$`);
  return { test: (name) => ending.test(wordsOf(name).join("_")) };
}
