/**
 * Gives the names in a summary their meaning. That depends on yet other files, so it is done anew for each file that
 * asks, and a summary stays true for as long as its own file does not change.
 */

import {
  enclosing,
  importedClassOf,
  inheritedClassOf,
  isClassDeclaration,
  isPrimitive,
  type JavaFile,
  type JavaType,
  memberClassOf,
  named,
  qualifiedClassOf,
  type SourceClass,
  sourceClassOf,
  type SourceMethod,
} from "#java/syntax";
import type { ClassSummary, FileSummary } from "./summary.ts";

export interface ClassPlace {
  readonly name: string;
  readonly summary: ClassSummary;
  readonly outer: ClassPlace | undefined;
  readonly home: FileSummary;
}

export function linkedClassOf(file: JavaFile, place: ClassPlace, openHome: () => JavaFile | undefined): SourceClass {
  const { name, summary } = place;
  const inBody = (type: JavaType | undefined, variables: readonly string[] = []): JavaType | undefined =>
    link(file, type, [...summary.variables, ...variables], (simple) => classSeenFrom(file, place, place.home, simple));
  const linkMethod = (method: SourceMethod): SourceMethod => ({
    ...method,
    parameters: method.parameters?.map((type) => inBody(type, method.variables)),
    result: inBody(method.result, method.variables),
    thrown: method.thrown.map((type) => inBody(type, method.variables)),
  });
  const methods = new Map<string, SourceMethod[]>();
  let supertypes: SourceClass["supertypes"] | undefined;
  return {
    ...summary,
    get supertypes() {
      if (supertypes) return supertypes;
      // While they are being resolved, the class has none.
      supertypes = [];
      const outside = (simple: string): JavaType | undefined => classSeenFrom(file, place.outer, place.home, simple);
      return (supertypes = summary.supertypes.map((type) => link(file, type, summary.variables, outside)));
    },
    methods(wanted) {
      if (!methods.has(wanted))
        methods.set(wanted, summary.methods.filter((method) => method.name === wanted).map(linkMethod));
      return methods.get(wanted)!;
    },
    abstractMethods: () => summary.methods.filter(({ body, isHook }) => body === "none" && isHook).map(linkMethod),
    field(wanted) {
      const field = summary.fields.find((other) => other.name === wanted);
      return field && { ...field, type: inBody(field.type) };
    },
    memberClass: (member) => (summary.classes.has(member) ? named(`${name}.${member}`) : undefined),
    open() {
      const home = openHome();
      const start = home?.nodeAt(summary.offset);
      return (
        home && start && { file: home, node: isClassDeclaration(start) ? start : enclosing(start, isClassDeclaration)! }
      );
    },
  };
}

function link(
  file: JavaFile,
  type: JavaType | undefined,
  variables: readonly string[],
  resolve: (simpleName: string) => JavaType | undefined,
): JavaType | undefined {
  const inner = (part: JavaType | undefined): JavaType | undefined => link(file, part, variables, resolve);
  if (!type || isPrimitive(type) || type.name === "void") return type;
  if (type.name === "[]") return { ...type, element: inner(type.element) };
  if (variables.includes(type.name)) return { ...type, isVariable: true };
  const [first = "", ...rest] = type.name.split(".");
  const head = rest.length > 0 && /^\p{Ll}/u.test(first) ? named(first) : resolve(first);
  const raw = head && rest.reduce((outer, member) => memberClassOf(file, outer, member), head);
  return raw && { ...type, ...raw, args: type.args.map(inner) };
}

/** A variable of an outer class is not known, since a type does not record the arguments of its outer one. */
function classSeenFrom(
  file: JavaFile,
  from: ClassPlace | undefined,
  home: FileSummary,
  name: string,
): JavaType | undefined {
  for (let place = from; place; place = place.outer) {
    if (place.summary.variables.includes(name)) return undefined;
    const around = sourceClassOf(file, named(place.name));
    const supertypes = around?.supertypes.filter((type) => !!type) ?? [];
    const member = around?.memberClass(name) ?? inheritedClassOf(file, supertypes, name);
    if (member) return member;
  }
  if (!home.classes.has(name)) return importedClassOf(file, home, name);
  return qualifiedClassOf(file, home.packageName ? `${home.packageName}.${name}` : name);
}
