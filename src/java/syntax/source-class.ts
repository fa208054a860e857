/** A class of the project, in the same terms whether this file declares it or another. */

import type { Trait } from "#analysis/library";
import type { Constant } from "#analysis/syntax";
import type { JavaFile } from "./file.ts";
import type { JavaNode } from "./node.ts";
import type { JavaType, Signature } from "./type.ts";

export interface ClassHeader {
  readonly kind: "class" | "interface" | "enum" | "record";
  readonly modifiers: readonly string[];
  readonly variables: readonly string[];
  /** Those with an `extends` of their own. */
  readonly boundedVariables: readonly string[];
  /** The superclass first. One whose name cannot be resolved is `undefined`. */
  readonly supertypes: readonly (JavaType | undefined)[];
  readonly hasSuperclass: boolean;
}

export interface SourceClass extends ClassHeader {
  /** Those that it declares, or that the compiler or Lombok writes for it. Constructors are named `new`. */
  methods(name: string): readonly SourceMethod[];
  abstractMethods(): readonly SourceMethod[];
  field(name: string): SourceField | undefined;
  memberClass(name: string): JavaType | undefined;
  /** Its declaration. Another file is parsed for this, if it is not too many files away from the linted one. */
  open(): Opened | undefined;
}

interface Opened {
  readonly file: JavaFile;
  readonly node: JavaNode;
}

export interface SourceMethod extends Signature {
  readonly name: string;
  readonly modifiers: readonly string[];
  readonly thrown: readonly (JavaType | undefined)[];
  readonly traits: readonly Trait[];
  /** Where its declaration starts. A generated method has none, and does what its traits say. */
  readonly offset: number | undefined;
  /** `getter` only returns a field or a literal. */
  readonly body: "none" | "getter" | "other";
  /** It has no body, or one that is only a default for other files to override. */
  readonly isHook: boolean;
  /** Its file has another method of this name. */
  readonly hasNamesake: boolean;
}

export interface SourceField {
  readonly name: string;
  readonly modifiers: readonly string[];
  readonly type: JavaType | undefined;
  readonly isEnumConstant: boolean;
  /** The literal that a final field is given. */
  readonly constant: { readonly value: Constant } | undefined;
}

/** What decides the meaning of a simple name at the top of a file. */
export interface FileHeader {
  readonly packageName: string;
  readonly imports: readonly { readonly kind: "type" | "static" | "module"; readonly name: string }[];
  /** It has methods outside any class, and imports `java.base` without saying so. */
  readonly isCompact: boolean;
}

/** The project's other files, asked by the qualified name of a class. */
export interface Sources {
  /** It is also true of a class whose file cannot be read, since that still takes the name. */
  has(className: string): boolean;
  classNamed(className: string): SourceClass | undefined;
  /** How many calls lie between the linted file and the one that asks. */
  readonly distance: number;
}
