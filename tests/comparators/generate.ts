/** Seeded comparators over elements with five keys, each printed in both languages. */

import fc from "fast-check";

export type Language = "script" | "java";

export interface Element {
  x: number;
  y: number;
  flag: boolean;
  nullable: string | null;
  text: string;
}

/** Enough values of each key for any generated comparator to show its fault. */
const VALUES: { [Key in keyof Element]: Element[Key][] } = {
  x: [0, 1, 2, 3, 4, 5],
  y: [1, 2, 3],
  flag: [true, false],
  nullable: [null, "a", "b", "c"],
  text: ["a", "b", "A", "_a", "_b"],
};

/** `P` and `Q` are the two arguments, in either order, and `N` is a number key. `ORDER(…)` compares two strings. */
const SOUND_STEPS = [
  "if (P.N != Q.N) return P.N - Q.N;",
  "if (P.N < Q.N) return -1; if (P.N > Q.N) return 1;",
  "if (P.N != Q.N) return P.N <= Q.N ? -1 : 1;",
  "{ LET gap = P.N - Q.N; if (gap != 0) return -gap; }",
  "{ LET order = 0; if (P.N < Q.N) order = -1; else if (Q.N < P.N) order = 1; if (order != 0) return order; }",
  "if (P.flag != Q.flag) return P.flag ? -1 : 1;",
  "if (P.flag && !Q.flag) return -1; if (!P.flag && Q.flag) return 1;",
  "if ((P.x > 2) != (Q.x > 2)) return P.x > 2 ? 1 : -1;",
  "if (P.nullable == null && Q.nullable != null) return 1; if (P.nullable != null && Q.nullable == null) return -1;",
  'if (P.text.startsWith("_") != Q.text.startsWith("_")) return P.text.startsWith("_") ? 1 : -1;',
  "if (ORDER(P.text, Q.text) != 0) return ORDER(P.text, Q.text);",
  "if (helper(P.N, Q.N) != 0) return helper(P.N, Q.N);",
];

const DOUBTFUL_STEPS = [
  "if (P.N < Q.N) return -1;",
  "if (P.N <= Q.N) return -1; if (P.N > Q.N) return 1;",
  "if (P.x < Q.x || P.y < Q.y) return -1; if (P.x > Q.x || P.y > Q.y) return 1;",
  "if (P.x < Q.x && P.y < Q.y) return -1; if (P.x > Q.x && P.y > Q.y) return 1;",
  "if (Math.abs(P.x - Q.x) > 2) return P.x - Q.x;",
  "if (P.flag) return -1; if (Q.flag) return 1;",
  "if (P.flag && Q.flag) return P.N - Q.N;",
  "if (P.flag || Q.flag) return 0;",
  "if (P.x == 0) return 1; if (Q.x == 0) return -1;",
  "if (P.nullable == null) return 1; if (Q.nullable == null) return -1;",
  "if (P.nullable != null && Q.nullable != null) return ORDER(P.nullable, Q.nullable);",
  'if (P.text.startsWith("_")) return 1;',
];

const ENDINGS = [
  "0",
  "P.N - Q.N",
  "SIGN(P.N - Q.N)",
  "P.N < Q.N ? -1 : P.N > Q.N ? 1 : 0",
  "P.x + P.y - (Q.x + Q.y)",
  "ORDER(P.text, Q.text)",
  "ORDER(P.text.toLowerCase(), Q.text.toLowerCase())",
  "P.nullable == null ? (Q.nullable == null ? 0 : 1) : Q.nullable == null ? -1 : ORDER(P.nullable, Q.nullable)",
  "EITHER(P.y - Q.y, Q.x - P.x)",
  "P.N > Q.N ? 1 : -1",
  "P.N > Q.N ? 1 : 0",
];

function filled(templates: readonly string[]): fc.Arbitrary<string> {
  return fc
    .tuple(fc.constantFrom(...templates), fc.constantFrom("x", "y"), fc.boolean())
    .map(([template, key, isSwapped]) =>
      template
        .replaceAll(/\bN\b/g, key)
        .replaceAll(/\bP\b/g, isSwapped ? "b" : "a")
        .replaceAll(/\bQ\b/g, isSwapped ? "a" : "b"),
    );
}

export function generateBodies(seed: number, count: number): string[] {
  const step = fc.oneof(
    { weight: 3, arbitrary: filled(SOUND_STEPS) },
    { weight: 1, arbitrary: filled(DOUBTFUL_STEPS) },
  );
  const body = fc.tuple(fc.array(step, { minLength: 1, maxLength: 3 }), filled(ENDINGS));
  return fc
    .sample(body, { seed, numRuns: count, unbiased: true })
    .map(([steps, ending]) => `${steps.join(" ")} return ${ending};`);
}

export function print(body: string, language: Language): string {
  const isJava = language === "java";
  return body
    .replaceAll("LET", isJava ? "int" : "let")
    .replaceAll("SIGN", isJava ? "Integer.signum" : "Math.sign")
    .replaceAll(/EITHER\((.+?), (.+?)\)/g, isJava ? "$1 != 0 ? $1 : $2" : "$1 || $2")
    .replaceAll(/ORDER\(([\w.]+(?:\(\))?), ([\w.]+(?:\(\))?)\)/g, isJava ? "$1.compareTo($2)" : "$1.localeCompare($2)");
}

/** Every element that a body can tell from the others. */
export function elementsFor(body: string): Element[] {
  return Object.entries(VALUES).reduce<object[]>(
    (elements, [key, values]) => {
      const tried = body.includes(`.${key}`) ? values : values.slice(0, 1);
      return elements.flatMap((element) => tried.map((value) => ({ ...element, [key]: value })));
    },
    [{}],
  ) as Element[];
}
