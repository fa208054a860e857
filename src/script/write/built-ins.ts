/** Whether the globals and methods that a rewrite names are the built-in ones, and are spelled as their place needs. */

import { Memo, textHas } from "#analysis/syntax";
import { type Caveats, type Edit, reportOnly, type Rewrite, suggestOnly } from "#rewrite";
import { builtInMethod } from "#script/library";
import { definitionsIn, type ScriptFile, subclassesOf } from "#script/syntax";
import { subclassByChecker } from "#script/types";
import { stringLiteral } from "./style.ts";

const GLOBALS =
  /(?<![\w$]|[^.]\.)(?:undefined|Infinity|Array|Boolean|Map|Math|Number|Object|Promise|Set|String)(?![\w$])/g;
const METHODS = /(?<=^|[."'])[a-z]\w*(?=$|[(<"'])/g;

const instances = new Memo<readonly { name: string; base: string; own: readonly string[] }[]>();

export function keptToBuiltIns(file: ScriptFile, rewrite: Rewrite): Rewrite {
  const { edits } = rewrite;
  const caveats = [
    ...caveatsOfGlobals(file, edits),
    ...caveatsOfMethods(file, edits),
    ...caveatsOfInstances(file, edits),
    edits.some((edit) => startsAtKey(file, edit) && !/^\w+$|^["']/.test(edit.text)) &&
      reportOnly("The method is named by a string."),
  ];
  const spelled = (edit: Edit): Edit =>
    startsAtKey(file, edit) && /^\w+$/.test(edit.text) ? { ...edit, text: stringLiteral(file, edit.text) } : edit;
  return { ...rewrite, edits: edits.map(spelled), caveats: [...rewrite.caveats, ...caveats] };
}

/** `"map"` in `xs["map"](f)` */
function startsAtKey(file: ScriptFile, { range: [start] }: Edit): boolean {
  const key = /["']/.test(file.text.charAt(start)) ? file.nodeAt(start) : undefined;
  const call = key?.parent?.parent && file.callOf(key.parent.parent);
  return call?.nameRange[0] === start;
}

/** How many more times each match of a pattern stands in the code after the edits. Below 0, it is fewer. */
function changesOf(file: ScriptFile, edits: readonly Edit[], pattern: RegExp): [string, number][] {
  const counts = new Map<string, number>();
  for (const edit of edits) {
    for (const [name] of edit.text.matchAll(pattern)) counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const [name] of file.textOf(edit).matchAll(pattern)) counts.set(name, (counts.get(name) ?? 0) - 1);
  }
  return [...counts].filter(([, change]) => change !== 0);
}

function caveatsOfGlobals(file: ScriptFile, edits: readonly Edit[]): Caveats {
  const isHiddenAt = (name: string, { text, range }: Edit): boolean => {
    const place = text.includes(name) && file.nodeAt(range[0]);
    const definitions = (place && file.scopes.lookUp(name, place)?.defs) || [];
    return definitions.some(({ type }) => type !== "Type");
  };
  return changesOf(file, edits, GLOBALS).map(
    ([name, change]) =>
      change > 0 &&
      edits.some((edit) => isHiddenAt(name, edit)) &&
      reportOnly(`\`${name}\` means something else here.`),
  );
}

/** A value that is declared as an array, a set or a map may be of a class that the file derives from one. */
function caveatsOfMethods(file: ScriptFile, edits: readonly Edit[]): Caveats {
  if (!textHas(file, /\bextends\s+(?:Array|Set|Map)\b|isConcatSpreadable/)) return [];
  const names = methodsChangedBy(file, edits);
  const isSpreadChanged = names.includes("concat") && file.text.includes("isConcatSpreadable");
  const differs = (base: string): boolean =>
    subclassesOf(file, base).some(
      (subclass) =>
        subclass.body.body.some((member) => "key" in member && file.textOf(member.key) === "Symbol.iterator") ||
        names.some(
          (name) => definitionsIn(subclass, name).length > 0 || (base === "Array" && file.library.is(name, "fresh")),
        ),
    );
  const base = names.length > 0 && ["Array", "Set", "Map"].find(differs);
  return [
    !!base && suggestOnly(`This assumes that the value is not of this file's subclass of \`${base}\`.`),
    isSpreadChanged && suggestOnly("`Symbol.isConcatSpreadable` then has no say."),
  ];
}

/** The same for a class of another file, where this one makes an instance and the checker shows its base. */
function caveatsOfInstances(file: ScriptFile, edits: readonly Edit[]): Caveats {
  if (!file.sourceCode.parserServices?.program) return [];
  const made = instances.of(file, "instances", () =>
    file.nodesAt(/\bnew\b/g, "NewExpression").flatMap((node) => {
      const { bases = [], own = [] } = subclassByChecker(file, node) ?? {};
      const base = bases.find((name) => /^(?:Array|Set|Map)$/.test(name));
      return base ? [{ name: file.textOf(node.callee), base, own }] : [];
    }),
  );
  return made.map(({ name, base, own }) => {
    const differs = (method: string): boolean =>
      own.some((member) => member === method || member.startsWith("__@iterator")) ||
      (base === "Array" && file.library.is(method, "fresh"));
    return methodsChangedBy(file, edits).some(differs) && suggestOnly(`This assumes that the value is no \`${name}\`.`);
  });
}

function methodsChangedBy(file: ScriptFile, edits: readonly Edit[]): string[] {
  return changesOf(file, edits, METHODS).flatMap(([name]) => (builtInMethod(name) ? [name] : []));
}
