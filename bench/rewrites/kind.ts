export type Language = "script" | "java";

/**
 * A kind of rewrite, with the body of a function for each language that has it. The body is given `items` (0 to n − 1,
 * shuffled), `others` (as many, of which half are in `items`) and `target` (the element in the middle of `items`).
 */
export interface Kind extends Partial<Record<Language, string>> {
  readonly name: string;
  /** Where the answer lies, which decides how much an early stop can save. */
  readonly match: "middle" | "first two" | "end" | "anywhere" | "half miss" | "no search";
  readonly isQuadratic?: true;
}
