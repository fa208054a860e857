/** Types as the file writes them, followed through its own interfaces, aliases and classes. */

import { builtInMethod } from "#script/library";
import { type ESTree, keyOf, type Node, type NodeOf, type ScriptFile } from "#script/syntax";
import { documentedResult, documentedType } from "./doc-comments.ts";
import {
  ANY,
  AWAITED,
  BOOLEAN,
  kindOfBuiltIn,
  NEVER,
  NULL,
  NUMBER,
  OBJECT,
  ofKind,
  type ScriptType,
  STRING,
  UNDEFINED,
  unionOf,
  UNKNOWN,
} from "./model.ts";
import { typeOf } from "./type-of.ts";

const KEYWORDS = new Map<string, ScriptType>([
  ["TSAnyKeyword", ANY],
  ["TSStringKeyword", STRING],
  ["TSTemplateLiteralType", STRING],
  ["TSNumberKeyword", NUMBER],
  ["TSBigIntKeyword", ofKind("bigint")],
  ["TSBooleanKeyword", BOOLEAN],
  ["TSTypePredicate", BOOLEAN],
  ["TSNullKeyword", NULL],
  ["TSUndefinedKeyword", UNDEFINED],
  ["TSVoidKeyword", UNDEFINED],
  ["TSNeverKeyword", NEVER],
]);

const DEEPEST_ALIAS = 12;

/** What the type parameters in reach stand for. */
type Arguments = ReadonlyMap<Node, () => ScriptType>;

export function annotatedType(
  file: ScriptFile,
  node: Node | undefined,
  given: Arguments = new Map(),
  depth = 0,
): ScriptType {
  if (!node || depth > DEEPEST_ALIAS) return UNKNOWN;
  const type = unnamedType(file, node, given, depth);
  const isName =
    given.size === 0 &&
    /^TS(?:\w+Keyword|TypeReference|(?:Array|Union|Tuple|Literal)Type|TypeOperator)$/.test(node.type);
  return isName && type.written !== "any" ? { ...type, written: file.textOf(node) } : type;
}

function unnamedType(file: ScriptFile, node: Node, given: Arguments, depth: number): ScriptType {
  const inner = (part: Node | undefined): ScriptType => annotatedType(file, part, given, depth + 1);
  const lazily = (part: Node | undefined) => (): ScriptType => annotatedType(file, part, given);
  switch (node.type) {
    case "TSTypeAnnotation":
    case "TSOptionalType":
      return inner(node.typeAnnotation);
    case "TSNamedTupleMember":
      return inner(node.elementType);
    case "TSRestType":
      return inner(node.typeAnnotation).element();
    case "TSLiteralType":
      return typeOf(file, node.literal, "syntax");
    case "TSArrayType":
      return ofKind("array", { element: lazily(node.elementType) });
    case "TSTupleType": {
      const isOpen = (part: Node): boolean => part.type === "TSOptionalType" || Reflect.get(part, "optional") === true;
      const parts = (): ScriptType[] =>
        node.elementTypes.flatMap((part) => [inner(part), isOpen(part) ? UNDEFINED : []]).flat();
      const minLength = node.elementTypes.filter((part) => part.type !== "TSRestType" && !isOpen(part)).length;
      return ofKind("array", { element: () => unionOf(parts()), minLength, isSpecialArray: true });
    }
    case "TSTypeOperator":
      return node.operator === "readonly" ? { ...inner(node.typeAnnotation), isReadonly: true } : UNKNOWN;
    case "TSUnionType":
      return { ...unionOf(node.types.map(inner)), isUnion: true };
    case "TSTypeLiteral":
      return declaredObject(file, node.members, given, []);
    case "TSFunctionType":
      return ofKind("object", { result: lazily(node.returnType) });
    case "TSTypeReference":
      return namedType(file, node.typeName, (node.typeArguments?.params ?? []).map(lazily), given, depth + 1);
    default:
      return KEYWORDS.get(node.type) ?? UNKNOWN;
  }
}

/** The type that a name stands for, in an annotation or after `new`. */
export function namedType(
  file: ScriptFile,
  name: Node,
  args: readonly (() => ScriptType)[],
  given: Arguments = new Map(),
  depth = 0,
): ScriptType {
  if (name.type !== "Identifier" || depth > DEEPEST_ALIAS) return UNKNOWN;
  const definitions = file.scopes.lookUp(name.name, name)?.defs;
  if (!definitions) return builtInType(name.name, args);
  const declaration = definitions.length === 1 ? definitions[0]?.node : undefined;
  if (!declaration) return UNKNOWN;
  const parameters = "typeParameters" in declaration ? (declaration.typeParameters?.params ?? []) : [];
  const bound = new Map<Node, () => ScriptType>(
    parameters.map((parameter, i) => [parameter, args[i] ?? (() => UNKNOWN)]),
  );
  switch (declaration.type) {
    case "TSTypeAliasDeclaration":
      return annotatedType(file, declaration.typeAnnotation, bound, depth + 1);
    case "TSInterfaceDeclaration":
      return declaredObject(
        file,
        declaration.body.body,
        bound,
        declaration.extends.map(({ expression }) => namedType(file, expression, [], bound, depth + 1)),
      );
    case "ClassDeclaration":
      return instanceOf(file, declaration, depth + 1);
    case "TSEnumDeclaration":
      return ofKind("mixed", { isUnion: true });
    default: {
      const parameter = declaration as Node;
      if (parameter.type !== "TSTypeParameter") return UNKNOWN;
      return (
        given.get(parameter)?.() ?? {
          ...annotatedType(file, parameter.constraint, given, depth + 1),
          isSpecialArray: true,
        }
      );
    }
  }
}

export function builtInType(name: string, args: readonly (() => ScriptType)[]): ScriptType {
  const [first = () => UNKNOWN, second = () => UNKNOWN] = args;
  if (name === "Readonly") return { ...first(), isReadonly: true, written: undefined };
  if ((name === "Pick" || name === "Omit") && first().kind === "array") return OBJECT;
  if (name === "Record") return ofKind("object", { member: second });
  if (name === "Promise") return ofKind("object", { member: (key) => (key === AWAITED ? first() : UNKNOWN) });
  const kind = kindOfBuiltIn(name);
  if (!kind) return UNKNOWN;
  const element = kind === "typed-array" && !name.startsWith("Big") ? () => NUMBER : kind === "map" ? second : first;
  return ofKind(kind, {
    element,
    isReadonly: name.startsWith("Readonly"),
    isSpecialArray: /.Array$/.test(name) && name !== "ReadonlyArray",
  });
}

export function instanceOf(
  file: ScriptFile,
  node: NodeOf<"ClassDeclaration" | "ClassExpression">,
  depth = 0,
): ScriptType {
  const members = node.body.body.flatMap((member): Node[] => {
    if (member.type === "StaticBlock" || member.static) return [];
    if (member.type !== "MethodDefinition" || member.kind !== "constructor") return [member];
    return [...member.value.params.filter(({ type }) => type === "TSParameterProperty"), ...fieldsSetIn(member)];
  });
  const { superClass } = node;
  return objectWith(file, members, new Map(), () =>
    superClass ? [namedType(file, superClass, [], new Map(), depth)] : [],
  );
}

/** `this.name = value` in a constructor, which is how JavaScript declares a field. */
function fieldsSetIn({ value }: NodeOf<"MethodDefinition">): Node[] {
  return (value.body?.body ?? []).flatMap((statement) => {
    const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    const target = assignment?.type === "AssignmentExpression" ? assignment.left : undefined;
    return target?.type === "MemberExpression" && target.object.type === "ThisExpression" ? [target] : [];
  });
}

/** A number or a string fits `{}` and `{ length: number }`. */
function declaredObject(
  file: ScriptFile,
  members: readonly Node[],
  given: Arguments,
  supertypes: ScriptType[],
): ScriptType {
  const type = objectWith(file, members, given, () => supertypes);
  const isOfPrimitive = (name = ""): boolean =>
    name === "length" || ["String", "Number", "Object"].some((owner) => builtInMethod(name, owner));
  const admitsPrimitive = supertypes.length === 0 && members.every((member) => isOfPrimitive(nameOfMember(member)));
  return admitsPrimitive ? { ...type, kind: "mixed" } : type;
}

function objectWith(
  file: ScriptFile,
  members: readonly Node[],
  given: Arguments,
  supertypesOf: () => ScriptType[],
): ScriptType {
  const supertypes = supertypesOf();
  const find = (name: string): Node | undefined =>
    members.find((member) => member.type !== "MemberExpression" && nameOfMember(member) === name);
  const documentedField = (name: string): ScriptType | undefined => {
    const target = members.find((member) => member.type === "MemberExpression" && keyOf(member) === name);
    return target && documentedType(file, target);
  };
  const isIterable = members.some((member) => "key" in member && file.textOf(member.key) === "Symbol.iterator");
  const isPlain = supertypes.every(({ kind }) => kind === "object");
  return ofKind(isIterable ? "iterable" : isPlain ? "object" : "unknown", {
    isSpecialArray: supertypes.some(({ kind, isSpecialArray }) => kind === "array" || !!isSpecialArray),
    member(name) {
      const member = find(name);
      if (member) return typeOfMember(file, member, given);
      const documented = documentedField(name);
      if (documented) return documented;
      return supertypes.map((type) => type.member(name)).find(({ kind }) => kind !== "unknown") ?? UNKNOWN;
    },
    definitionOf(name) {
      const member = find(name);
      if (!member) return supertypes[0]?.definitionOf?.(name);
      if (member.type === "MethodDefinition") return member.kind === "method" ? member.value : undefined;
      return (member.type === "PropertyDefinition" && member.value) || undefined;
    },
    getterOf(name) {
      const member = find(name);
      if (!member) return supertypes[0]?.getterOf?.(name);
      return member.type === "MethodDefinition" && member.kind === "get" ? member.value : undefined;
    },
  });
}

function nameOfMember(member: Node): string | undefined {
  if (member.type === "TSParameterProperty") return nameOfParameter(member)?.name;
  return "key" in member ? keyOf(member) : undefined;
}

function nameOfParameter({ parameter }: ESTree.TSParameterProperty): ESTree.Identifier | undefined {
  const name = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  return name.type === "Identifier" ? name : undefined;
}

function typeOfMember(file: ScriptFile, member: Node, given: Arguments): ScriptType {
  const declared = member.type === "TSParameterProperty" ? nameOfParameter(member) : member;
  switch (declared?.type) {
    case "Identifier":
    case "TSPropertySignature":
    case "PropertyDefinition":
    case "TSAbstractPropertyDefinition": {
      const documented = documentedType(file, declared);
      if (documented) return documented;
      // Only TypeScript keeps a field to the type of its first value.
      const value = file.isTypeScript && "value" in declared ? declared.value : undefined;
      const type =
        value && !declared.typeAnnotation
          ? typeOf(file, value, "syntax")
          : annotatedType(file, declared.typeAnnotation, given);
      return declared.optional ? unionOf([type, UNDEFINED]) : type;
    }
    case "TSMethodSignature":
    case "MethodDefinition": {
      const { returnType } = declared.type === "MethodDefinition" ? declared.value : declared;
      const method = declared.type === "MethodDefinition" ? declared.value : undefined;
      const result = (): ScriptType =>
        (method?.type === "FunctionExpression" ? documentedResult(file, method) : undefined) ??
        annotatedType(file, returnType, given);
      return declared.kind === "get" ? result() : declared.kind === "set" ? UNKNOWN : { ...OBJECT, result };
    }
    default:
      return UNKNOWN;
  }
}
