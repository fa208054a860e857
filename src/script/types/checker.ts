/** Types from TypeScript's checker, read through its methods alone so that `typescript` is never loaded from here. */

import type ts from "typescript";
import type { Node, NodeOf, ScriptFile } from "#script/syntax";
import {
  ANY,
  BOOLEAN,
  kindOfBuiltIn,
  NEVER,
  NULL,
  NUMBER,
  ofKind,
  type ScriptType,
  STRING,
  UNDEFINED,
  unionOf,
  UNKNOWN,
} from "./model.ts";

interface Checked {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly node: ts.Node;
}

const INTRINSICS = new Map<unknown, ScriptType>([
  ["any", ANY],
  ["error", ANY],
  ["undefined", UNDEFINED],
  ["void", UNDEFINED],
  ["null", NULL],
  ["never", NEVER],
  ["string", STRING],
  ["number", NUMBER],
  ["bigint", ofKind("bigint")],
  ["boolean", BOOLEAN],
  ["true", BOOLEAN],
  ["false", BOOLEAN],
  ["symbol", ofKind("object")],
]);

const ARRAY_METHODS = ["filter", "some", "every", "map", "reduce", "concat"];
/** The others that a rewrite may call, which `Pick` or `Omit` may have left out. */
const OMITTABLE_METHODS = ["forEach", "find", "findIndex", "includes", "indexOf", "flatMap", "slice", "join"];

function checked({ sourceCode: { parserServices } }: ScriptFile, at: Node): Checked | undefined {
  const program = parserServices?.program;
  const node = program && parserServices.esTreeNodeToTSNodeMap?.get(at);
  return node ? { program, checker: program.getTypeChecker(), node } : undefined;
}

export function checkedTypeOf(file: ScriptFile, node: Node): ScriptType | undefined {
  const place = checked(file, node);
  return place && convert(place, place.checker.getTypeAtLocation(place.node));
}

/** Without `strictNullChecks`, the checker drops `null` and `undefined` from every type. */
export function checksNull({ sourceCode }: ScriptFile): boolean {
  const options = sourceCode.parserServices?.program?.getCompilerOptions();
  return !!(options?.strictNullChecks ?? options?.strict);
}

/** Whether the type of a name or property is narrower here than declared; `undefined` without a checker. */
export function isNarrowedByChecker(file: ScriptFile, node: Node): boolean | undefined {
  const place = checked(file, node);
  if (!place) return undefined;
  const { checker } = place;
  const here = checker.getTypeAtLocation(place.node);
  const symbol =
    node.parent?.type === "Property" && node.parent.shorthand
      ? checker.getShorthandAssignmentValueSymbol(place.node.parent)
      : checker.getSymbolAtLocation(place.node);
  if (!symbol || symbol.name === "__index") return undefined;
  const declared = checker.getTypeOfSymbol(symbol);
  return here !== declared && checker.typeToString(here) !== checker.typeToString(declared);
}

/** Whether a property is declared with `get`; false without a checker. */
export function isGetterByChecker(file: ScriptFile, member: Node): boolean {
  const place = checked(file, member);
  return ((place?.checker.getSymbolAtLocation(place.node)?.flags ?? 0) & GETTER_SYMBOL) !== 0;
}

/** Whether only an index signature gives a value this property; `undefined` without a checker. */
export function isIndexedByChecker(file: ScriptFile, owner: Node, name: string): boolean | undefined {
  const place = checked(file, owner);
  if (!place) return undefined;
  const { checker } = place;
  const type = checker.getApparentType(checker.getTypeAtLocation(place.node).getNonNullableType());
  return (type.isUnion() ? type.types : [type]).some(
    (part) => !part.getProperty(name) && checker.getIndexInfosOfType(part).length > 0,
  );
}

/** The type of a value, or of its elements, as the checker would write it. */
export function checkedNameOf(file: ScriptFile, node: Node, part?: "element"): string | undefined {
  const place = checked(file, node);
  const whole = place?.checker.getTypeAtLocation(place.node);
  const type = part ? whole?.getNumberIndexType() : whole;
  return type && place?.checker.typeToString(type);
}

/** Whether a function has a type predicate, written or inferred; `undefined` without a checker. */
export function isGuardByChecker(file: ScriptFile, callback: Node): boolean | undefined {
  const place = checked(file, callback);
  const signatures = place?.checker.getTypeAtLocation(place.node).getCallSignatures();
  return signatures?.some((signature) => place?.checker.getTypePredicateOfSignature(signature));
}

/** The text of the body that a callee has in the project's sources. */
export function checkedBodyOf(file: ScriptFile, callee: Node): string | undefined {
  const place = checked(file, callee);
  const declaration = place?.checker.getTypeAtLocation(place.node).getSymbol()?.valueDeclaration;
  return (declaration as ts.FunctionLikeDeclaration | undefined)?.body?.getText();
}

/** Whether a value may be passed where an element of the list is asked for; `undefined` without a checker. */
export function fitsElementByChecker(file: ScriptFile, value: Node, list: Node): boolean | undefined {
  const [given, owner] = [checked(file, value), checked(file, list)];
  if (!given || !owner || !("isTypeAssignableTo" in given.checker)) return undefined;
  const { checker } = given;
  const type = checker.getTypeAtLocation(owner.node);
  const element =
    type.getNumberIndexType() ?? ("target" in type ? checker.getTypeArguments(type as ts.TypeReference)[0] : undefined);
  return !!element && !type.isUnion() && checker.isTypeAssignableTo(checker.getTypeAtLocation(given.node), element);
}

/** Whether a value fits the type that another has, or that its place expects; `undefined` without a checker. */
export function fitsByChecker(
  file: ScriptFile,
  value: Node,
  other: Node,
  type: "own" | "expected",
): boolean | undefined {
  const [given, place] = [checked(file, value), checked(file, other)];
  if (!given || !place || !("isTypeAssignableTo" in given.checker)) return undefined;
  const { checker } = given;
  const target =
    type === "own" ? checker.getTypeAtLocation(place.node) : checker.getContextualType(place.node as ts.Expression);
  return !!target && checker.isTypeAssignableTo(checker.getTypeAtLocation(given.node), target);
}

/** The built-in interfaces that an instance of a project's class inherits from, and the members that it has of its own. */
export function subclassByChecker(
  file: ScriptFile,
  instance: NodeOf<"NewExpression">,
): { bases: string[]; own: string[] } | undefined {
  const [place, callee] = [checked(file, instance), checked(file, instance.callee)];
  // The type of the whole expression would cost a check of its arguments.
  const made = callee?.checker.getTypeAtLocation(callee.node).getConstructSignatures()[0]?.getReturnType();
  const type = made && !isTypeParameter(made) ? made : place?.checker.getTypeAtLocation(place.node);
  if (!place || !type || ((type.getSymbol()?.flags ?? 0) & CLASS_SYMBOL) === 0) return undefined;
  const [bases, own] = [new Set<string>(), new Set<string>()];
  for (const { name, valueDeclaration: member } of type.getProperties()) {
    if (!member) continue;
    if (!place.program.isSourceFileDefaultLibrary(member.getSourceFile())) own.add(name);
    else bases.add((member.parent as Partial<ts.InterfaceDeclaration>).name?.text ?? "");
  }
  return { bases: [...bases], own: [...own] };
}

function convert(place: Checked, type: ts.Type): ScriptType {
  const { checker } = place;
  const intrinsic: unknown = Reflect.get(type, "intrinsicName");
  if (intrinsic !== undefined) return INTRINSICS.get(intrinsic) ?? UNKNOWN;
  if (type.isUnion()) return { ...unionOf(type.types.map((part) => convert(place, part))), isUnion: true };
  const constraint = checker.getBaseConstraintOfType(type);
  if (constraint !== type && (constraint || isTypeParameter(type))) {
    return constraint ? { ...convert(place, constraint), isSpecialArray: true } : UNKNOWN;
  }
  const apparent = checker.getApparentType(type);
  const boxed = apparent === type ? undefined : INTRINSICS.get(apparent.getSymbol()?.name.toLowerCase());
  if (boxed) return boxed;
  if (type.isIntersection()) {
    const special = type.types.map((part) => convert(place, part)).find(({ kind }) => kind !== "object");
    if (special && special.kind !== "unknown")
      return { ...special, minLength: minLengthOf(type), isSpecialArray: true };
  }
  return objectOf(place, type);
}

function isTypeParameter(type: ts.Type): boolean {
  return type.isTypeParameter();
}

function objectOf(place: Checked, type: ts.Type): ScriptType {
  const { checker, program } = place;
  const convertAny = (part: ts.Type | undefined): ScriptType => (part ? convert(place, part) : UNKNOWN);
  const parts = {
    member(name: string): ScriptType {
      const property = type.getProperty(name);
      return convertAny(property && checker.getTypeOfSymbol(property));
    },
    result: (): ScriptType => convertAny(type.getCallSignatures()[0]?.getReturnType()),
  };
  const isFromLibrary = (symbol: ts.Symbol | undefined): boolean =>
    !!symbol?.declarations?.some((declaration) => program.isSourceFileDefaultLibrary(declaration.getSourceFile()));
  const symbol = type.getSymbol();
  const named = symbol && isFromLibrary(symbol) ? kindOfBuiltIn(symbol.name) : undefined;
  // Tuples and subtypes count as arrays while they keep the built-in methods.
  const isMapped = (((type as Partial<ts.ObjectType>).objectFlags ?? 0) & MAPPED_TYPE) !== 0;
  const keepsArrayMethods = (): boolean =>
    [...ARRAY_METHODS, ...(isMapped ? OMITTABLE_METHODS : [])].every((name) => isFromLibrary(type.getProperty(name)));
  const isIterable = (): boolean => type.getProperties().some(({ name }) => name.startsWith("__@iterator"));
  const kind = named ?? (keepsArrayMethods() ? "array" : isIterable() ? "iterable" : "object");
  // The methods of a subclass construct it, and it may have its own iterator.
  if (kind === "array" && !named && ((symbol?.flags ?? 0) & CLASS_SYMBOL) !== 0) return UNKNOWN;
  if (kind === "object" && !named && admitsPrimitive(checker, type)) return ofKind("mixed", parts);
  return ofKind(kind, {
    ...parts,
    isSpecialArray: !checker.isArrayType(type),
    isReadonly: kind === "array" ? !type.getProperty("push") : !!symbol?.name.startsWith("Readonly"),
    minLength: kind === "array" ? minLengthOf(type) : 0,
    element() {
      if (kind === "array" || kind === "typed-array") return convertAny(type.getNumberIndexType());
      const typeArguments = named && "target" in type ? checker.getTypeArguments(type as ts.TypeReference) : [];
      return convertAny(typeArguments[kind === "map" ? 1 : 0]);
    },
  });
}

/** A number or a string fits `{}` and `{ length: number }`. */
function admitsPrimitive(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isMade = ((type.getSymbol()?.flags ?? 0) & (CLASS_SYMBOL | OBJECT_LITERAL_SYMBOL)) !== 0;
  if (isMade || !("isTypeAssignableTo" in checker)) return false;
  return [checker.getNumberType(), checker.getStringType()].some((each) => checker.isTypeAssignableTo(each, type));
}

const MAPPED_TYPE = 1 << 5;
const CLASS_SYMBOL = 1 << 5;
const OBJECT_LITERAL_SYMBOL = 1 << 12;
const GETTER_SYMBOL = 1 << 15;
const OPTIONAL_SYMBOL = 1 << 24;

function minLengthOf(type: ts.Type): number {
  let length = 0;
  while (((type.getProperty(String(length))?.flags ?? OPTIONAL_SYMBOL) & OPTIONAL_SYMBOL) === 0) length++;
  return length;
}
