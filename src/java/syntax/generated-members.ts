/** The members that the compiler or Lombok writes for a class. */

import type { Trait } from "#analysis/library";
import { constructorsOf, membersOf } from "./classes.ts";
import type { JavaFile } from "./file.ts";
import { importsOf } from "./imports.ts";
import { fieldDeclaredBy, fieldsDeclaredIn } from "./members.ts";
import type { JavaNode } from "./node.ts";
import type { SourceClass, SourceField, SourceMethod } from "./source-class.ts";
import { isClassDeclaration, parametersOf } from "./tree.ts";
import { arrayOf, type JavaType, named, STRING } from "./type.ts";
import { type TypeReader, typeWrittenIn } from "./written-types.ts";

export function generatedMethodsOf(
  file: JavaFile,
  declaration: JavaNode,
  self: JavaType,
  read: TypeReader,
): SourceMethod[] {
  const accessors = parametersOf(declaration).map((component) => {
    const name = component.field("name") ?? component.childOfType("variable_declarator")!;
    return generated(name.text, [], typeWrittenIn(component, read));
  });
  const ofEnum = [generated("values", [], arrayOf(self), "fresh"), generated("valueOf", [STRING], self)];
  return [
    ...accessors,
    ...(declaration.type === "enum_declaration" ? ofEnum.map(asStatic) : []),
    ...(file.hasWord("lombok")
      ? [...lombokAccessorsOf(file, declaration, self, read), ...builderEntriesOf(file, declaration, self)]
      : []),
  ];
}

export function generatedFieldsOf(file: JavaFile, declaration: JavaNode): SourceField[] {
  if (!file.hasWord("lombok") || !lombokAnnotationOf(file, declaration, "Slf4j")) return [];
  const modifiers = ["private", "static", "final"];
  return [{ name: "log", modifiers, type: named("org.slf4j.Logger"), isEnumConstant: false, constant: undefined }];
}

/** A setter is said to return its object, since code can use the result only where the project has made it so. */
function lombokAccessorsOf(file: JavaFile, declaration: JavaNode, self: JavaType, read: TypeReader): SourceMethod[] {
  return fieldsDeclaredIn(file, declaration.field("body")!).flatMap((field) => {
    const annotationOf = (...names: string[]): JavaNode | undefined =>
      lombokAnnotationOf(file, field.declaration, ...names) ??
      (field.isStatic ? undefined : lombokAnnotationOf(file, declaration, ...names));
    const asks = (...names: string[]): boolean => !/\b(?:NONE|lazy)\b/.test(annotationOf(...names)?.text ?? "NONE");
    const { name, type } = fieldDeclaredBy(field, self, read);
    const isFlag = type?.name === "boolean";
    const property = (isFlag ? name.replace(/^is(?=\p{Lu})/u, "") : name).replace(/^./u, (first) =>
      first.toUpperCase(),
    );
    const isFluent = /\bfluent\s*=\s*true/.test(annotationOf("Accessors")?.text ?? "");
    const getter = generated(isFluent ? name : (isFlag ? "is" : "get") + property, [], type);
    const setter = generated(isFluent ? name : `set${property}`, [type], self, "mutates", "returns-receiver");
    const methods = [
      ...(asks("Getter", "Data", "Value") ? [getter] : []),
      ...(asks("Setter", "Data") && !field.isFinal ? [setter] : []),
      ...(asks("With") ? [generated(`with${property}`, [type], self, "constructs")] : []),
    ];
    return field.isStatic ? methods.map(asStatic) : methods;
  });
}

const BUILDER = "lombok.Builder";

/** A builder that the class renames, or writes a part of, is not known. */
function builderEntriesOf(file: JavaFile, declaration: JavaNode, self: JavaType): SourceMethod[] {
  const body = declaration.field("body")!;
  const [annotation] = [declaration, ...constructorsOf(body)].flatMap(
    (holder) => lombokAnnotationOf(file, holder, "Builder", "SuperBuilder") ?? [],
  );
  const writesBuilder = membersOf(body).some(
    (member) => isClassDeclaration(member) && /Builder/.test(member.field("name")!.text),
  );
  if (!annotation || /Name\b/.test(annotation.text) || writesBuilder) return [];
  const builderOf = (built: JavaType): JavaType => named(BUILDER, built);
  return [
    asStatic(
      generated("builder", [], builderOf({ ...self, args: self.args.map(() => undefined) }), "fresh", "constructs"),
    ),
    generated("toBuilder", [], builderOf(self), "fresh", "constructs"),
  ];
}

/** One class stands for all of Lombok's builders: each method but `build` sets a part. No code can name it. */
export function builderClassOf({ name }: JavaType): SourceClass | undefined {
  return name === BUILDER ? BUILDER_CLASS : undefined;
}

const BUILT: JavaType = { name: "T", args: [], isVariable: true };

const BUILDER_CLASS: SourceClass = {
  kind: "class",
  modifiers: ["private"],
  variables: [BUILT.name],
  boundedVariables: [],
  supertypes: [],
  hasSuperclass: false,
  methods(name) {
    if (name === "build") return [generated(name, [], BUILT, "fresh")];
    const setter = generated(name, undefined, named(BUILDER, BUILT), "mutates", "returns-receiver");
    return name === "toString" || name === "hashCode" || name === "equals" ? [] : [setter];
  },
  abstractMethods: () => [],
  field: () => undefined,
  memberClass: () => undefined,
  open: () => undefined,
};

/** The first of these annotations that the declaration has. Spring, too, has a `@Value`. */
export function lombokAnnotationOf(file: JavaFile, declaration: JavaNode, ...names: string[]): JavaNode | undefined {
  const isLomboks = (written: string, name: string): boolean => {
    if (written !== name) return written.startsWith("lombok.") && written.endsWith(`.${name}`);
    const single = importsOf(file).find((entry) => entry.name.endsWith(`.${name}`));
    return (single ? [single] : importsOf(file)).some(
      (entry) => entry.name.startsWith("lombok.") && (!!single || entry.name.endsWith("*")),
    );
  };
  const annotations = declaration.childOfType("modifiers")?.children.filter(({ type }) => type.endsWith("annotation"));
  return names.flatMap((name) => annotations?.find((found) => isLomboks(found.field("name")!.text, name)) ?? [])[0];
}

function generated(
  name: string,
  parameters: SourceMethod["parameters"],
  result: JavaType | undefined,
  ...traits: Trait[]
): SourceMethod {
  const signature = { parameters, isVarargs: false, result, variables: [], thrown: [] };
  return {
    name,
    modifiers: ["public"],
    ...signature,
    traits,
    offset: undefined,
    body: "none",
    isHook: false,
    hasNamesake: false,
  };
}

function asStatic(method: SourceMethod): SourceMethod {
  return { ...method, modifiers: [...method.modifiers, "static"] };
}
