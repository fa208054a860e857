import { classNamed, importType, type JavaFile, type JavaNode, type JavaType, OBJECT, packageOf } from "#java/syntax";
import { isAccessible } from "#java/types";
import { type Code, type Edit, imported } from "#rewrite";

/** How to write a type at a place, and the imports that this needs. A type that is not known in full has no text. */
export function printType(
  file: JavaFile,
  type: JavaType | undefined,
  at: JavaNode = file.root,
): { name: string; edits: Edit[] } | undefined {
  const edits = new Map<string, Edit>();

  function printClass({ name, declaration }: JavaType): string {
    const simpleName = name.slice(name.lastIndexOf(".") + 1);
    if (classNamed(file, simpleName, at).name === name) return simpleName;
    if (declaration) return packageOf(file) ? name.slice(packageOf(file).length + 1) : name;
    const topLevel = /^(?:[a-z]\w*\.)+[^.]+/.exec(name)?.[0];
    if (!topLevel) return name;
    const spelled = importType(file, topLevel);
    for (const edit of spelled.edits) edits.set(edit.text, edit);
    return spelled.name + name.slice(topLevel.length);
  }

  function print(part: JavaType | undefined): string | undefined {
    if (!part || !isAccessible(file, part, at)) return undefined;
    if (part.wildcard === "extends" && part.name === OBJECT.name) return "?";
    const inner = (part.name === "[]" ? [part.element] : part.args).map(print);
    if (inner.includes(undefined)) return undefined;
    const args = inner.length > 0 ? `<${inner.join(", ")}>` : "";
    const text = part.name === "[]" ? `${inner[0]}[]` : (part.isVariable ? part.name : printClass(part)) + args;
    return part.wildcard ? `? ${part.wildcard} ${text}` : text;
  }

  const name = print(type);
  return name === undefined ? undefined : { name, edits: [...edits.values()] };
}

/** A top-level class by its simple name, with the import that this needs, or in full where that name is taken. */
export function className(file: JavaFile, qualifiedName: string): Code {
  return imported(importType(file, qualifiedName));
}
