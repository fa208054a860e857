/** The parts of a type as it is written. What a name in it means is for the caller to say. */

import { cachedPerFile } from "./cache.ts";
import type { JavaFile } from "./file.ts";
import { importsOf } from "./imports.ts";
import type { JavaNode } from "./node.ts";
import { arrayOf, type JavaType, named, OBJECT } from "./type.ts";

export type TypeReader = (node: JavaNode) => JavaType | undefined;

export interface Naming {
  readonly read: TypeReader;
  simple(name: JavaNode): JavaType | undefined;
  member(outer: JavaType, name: string): JavaType;
}

export function readType(node: JavaNode, naming: Naming): JavaType | undefined {
  const { read } = naming;
  switch (node.type) {
    case "integral_type":
    case "floating_point_type":
    case "boolean_type":
    case "void_type":
      return named(node.text);
    case "type_identifier":
      return naming.simple(node);
    case "scoped_type_identifier": {
      const outer = read(node.children[0]!);
      return outer && naming.member(outer, node.children.at(-1)!.text);
    }
    case "generic_type": {
      const raw = read(node.children[0]!);
      return raw && { ...raw, args: node.children[1]!.children.map((arg) => read(arg)) };
    }
    case "array_type":
      return withDimensions(read(node.children[0]!), node.field("dimensions"));
    case "annotated_type":
      return read(node.children.at(-1)!);
    case "wildcard": {
      const last = node.children.at(-1);
      const bound = !last || last.type.endsWith("annotation") ? OBJECT : read(last);
      return bound && { ...bound, wildcard: node.childOfType("super") ? "super" : "extends" };
    }
    default:
      return undefined;
  }
}

export function withDimensions(element: JavaType | undefined, dimensions: JavaNode | undefined): JavaType | undefined {
  const count = dimensions?.type === "dimensions_expr" ? 1 : (dimensions?.text.match(/\[/g)?.length ?? 0);
  let type = element;
  // The JVM allows 255 dimensions.
  for (let level = 0; level < Math.min(count, 255); level++) type = arrayOf(type);
  return type;
}

/** The type of a parameter, or the result of a method. */
export function typeWrittenIn(declaration: JavaNode, read: TypeReader): JavaType | undefined {
  const written = declaration.field("type");
  const type = written && withDimensions(read(written), declaration.field("dimensions"));
  return declaration.type === "spread_parameter" ? arrayOf(type) : type;
}

/** `var`, or Lombok's `val`: the variable has the type of its value. */
export function isInferredType(file: JavaFile, written: JavaNode | undefined): boolean {
  const text = written?.text;
  return text === "var" || (text === "val" && importsVal(file));
}

const importsVal = cachedPerFile((file) => importsOf(file).some(({ name }) => /^lombok\.(?:val|\*)$/.test(name)));

export function typeParametersOf(declaration: JavaNode): readonly JavaNode[] {
  return declaration.childOfType("type_parameters")?.children ?? [];
}

export function nameOfTypeParameter(parameter: JavaNode): string {
  return parameter.childOfType("type_identifier")!.text;
}
