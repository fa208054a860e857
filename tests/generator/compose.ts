import { alternativesOf, type Choice, type Draw, expanderOf, type Grammar } from "./grammar.ts";
import { layOut } from "./layout.ts";

/** The code that each rule rewrites, by rule and by the type of its result. Without `$give`, a pattern returns by itself. */
export type Patterns = Record<string, Record<string, string>>;

/** What is declared only where a program names it, by the placeholder that it replaces and by name. */
export type Declarations = Record<string, Record<string, string>>;

export interface Source {
  text: string;
  /** Code that is compiled or run with the text, and that the linter does not see. */
  beside: string;
  extension: "java" | "ts" | "js";
  /** A Java release, or the name of a set of compiler options. */
  flags: string;
  isTyped?: boolean;
}

export interface Program extends Source {
  choices: Map<string, Choice>;
  pattern: string;
  shape: string;
}

export interface Language {
  grammar: Grammar;
  patterns: Patterns;
  declarations: Declarations;
  /** Fills the placeholders of `text`. */
  assemble(text: string, declared: Declarations, expand: (template: string) => string): Source;
}

const SHAPE_AXES = ["pattern", "walk", "guard", "source", "element", "frame"];

export function composerOf(language: Language, onlyRule?: string): (draw: Draw) => Program {
  const rows = Object.entries(language.patterns)
    .filter(([rule]) => !onlyRule || rule === onlyRule)
    .flatMap(([, byType]) => Object.entries(byType))
    .flatMap(([R, codes]) => alternativesOf(codes).map((code) => ({ code, R })));
  if (rows.length === 0) throw new Error(`There are patterns for ${Object.keys(language.patterns).join(", ")}.`);
  const { axes, earlier } = language.grammar;
  // An earlier finding must let the function go on. Its row keeps its index, so that it can be shrunk to the only one.
  const goesOn = ({ code }) => code.includes("$give") && !/\breturn\b/.test(code);
  const grammar = {
    ...language.grammar,
    axes: { ...axes, pattern: rows },
    earlier: { ...earlier, pattern: rows.map((row) => (goesOn(row) ? row : { code: "∅", R: "∅" })) },
  };

  return (draw) => {
    const { expand, choices } = expanderOf(grammar, draw);
    const text = expand("$file");
    const source = language.assemble(text, declaredIn(text, language.declarations, expand), expand);
    const indices = SHAPE_AXES.map((axis) => choices.get(axis)?.index ?? 0);
    return { ...source, text: layOut(source.text), choices, pattern: rows[indices[0]].code, shape: indices.join() };
  };
}

function declaredIn(text: string, declarations: Declarations, expand: (template: string) => string): Declarations {
  const names = new Set(text.match(/\w+/g));
  const places = Object.entries(declarations);
  for (const name of names) {
    for (const [, table] of places) {
      if (Object.hasOwn(table, name)) for (const word of expand(table[name]).match(/\w+/g) ?? []) names.add(word);
    }
  }
  const used = (table) => Object.keys(table).flatMap((name) => (names.has(name) ? [[name, expand(table[name])]] : []));
  return Object.fromEntries(places.map(([place, table]) => [place, Object.fromEntries(used(table))]));
}
