/** What other files need to know of a file: plain data, with the names of types left as they are written. */

import {
  classesDeclaredIn,
  type ClassHeader,
  fieldDeclaredBy,
  fieldsDeclaredIn,
  type FileHeader,
  fileHeaderOf,
  generatedMethodsOf,
  headerOf,
  type JavaFile,
  type JavaNode,
  membersOf,
  methodDeclaredBy,
  named,
  type Naming,
  readType,
  type SourceField,
  type SourceMethod,
} from "#java/syntax";

export interface FileSummary extends FileHeader {
  /** Kept so that a body is read from the very text that the offsets are of. */
  readonly text: string;
  readonly classes: ReadonlyMap<string, ClassSummary>;
}

export interface ClassSummary extends ClassHeader {
  readonly offset: number;
  readonly classes: ReadonlyMap<string, ClassSummary>;
  readonly methods: readonly SourceMethod[];
  readonly fields: readonly SourceField[];
}

const AS_WRITTEN: Naming = {
  read: (node) => readType(node, AS_WRITTEN),
  simple: ({ text }) => named(text),
  member: (outer, name) => named(`${outer.name}.${name}`),
};

export function summaryOf(file: JavaFile): FileSummary {
  return { ...fileHeaderOf(file), text: file.text, classes: classesIn(file, file.root) };
}

function classesIn(file: JavaFile, scope: JavaNode): Map<string, ClassSummary> {
  return new Map(
    Array.from(classesDeclaredIn(file, scope), ([name, node]) => [name, classSummaryOf(file, name, node)]),
  );
}

function classSummaryOf(file: JavaFile, name: string, declaration: JavaNode): ClassSummary {
  const { read } = AS_WRITTEN;
  const body = declaration.field("body")!;
  const header = headerOf(declaration, read);
  const self = named(name, ...header.variables.map((variable) => named(variable)));
  const declared = membersOf(body)
    .filter(({ type }) => /^(?:method|annotation_type_element|\w*constructor)_declaration$/.test(type))
    .map((method) => methodDeclaredBy(file, method, read));
  const isVisible = ({ modifiers }: SourceMethod | SourceField): boolean => !modifiers.includes("private");
  return {
    ...header,
    offset: declaration.range[0],
    classes: classesIn(file, body),
    // The copy settles what is worked out on demand, and so lets go of the tree.
    methods: [...declared, ...generatedMethodsOf(file, declaration, self, read)]
      .filter(isVisible)
      .map((method) => ({ ...method })),
    fields: fieldsDeclaredIn(file, body)
      .map((field) => fieldDeclaredBy(field, self, read))
      .filter(isVisible),
  };
}
