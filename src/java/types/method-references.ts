import {
  acceptsArgumentCount,
  cachedPerKey,
  classBodyAround,
  constructorsOf,
  type JavaFile,
  type JavaNode,
  type JavaType,
  methodsOf,
  typeNamedBy,
  unwrap,
} from "#java/syntax";
import { type Candidate, candidatesIn } from "./candidates.ts";
import { ownCandidateOf } from "./invocations.ts";
import { expectedTypeOf, functionShapeOf } from "./target-typing.ts";
import { typeOf } from "./type-of.ts";

export interface MethodReference {
  readonly node: JavaNode;
  /** The expression or type before `::`. */
  readonly receiver: JavaNode;
  readonly name: string;
  /** Not known for `Other::name` where `Other` cannot be read: that is static or unbound. */
  readonly kind: "static" | "bound" | "unbound" | "constructor" | undefined;
  /** The class named, or the type of the receiver. */
  readonly owner: JavaType | undefined;
  /** The methods or constructors of the file that it may mean, if it can mean no others. */
  readonly methods: readonly JavaNode[];
  /** The methods that it may mean, wherever they are declared. */
  readonly candidates: readonly Candidate[];
}

const ANY_ARITY = [0, 1, 2, 3];

export function methodReferenceOf(file: JavaFile, wrapped: JavaNode): MethodReference | undefined {
  const node = unwrap(wrapped);
  return node.type === "method_reference" ? readReference(file, node) : undefined;
}

const readReference = cachedPerKey((file, node: JavaNode): MethodReference => {
  const receiver = node.children[0]!;
  const last = node.children.at(-1)!;
  const name = last !== receiver && last.type === "identifier" ? last.text : "new";
  const named = typeNamedBy(file, receiver);
  const owner = named ?? typeOf(file, receiver);
  const arity = functionShapeOf(file, expectedTypeOf(file, node))?.parameters.length;
  const counts = arity === undefined ? ANY_ARITY : [arity];
  const takesCount = (method: JavaNode): boolean => counts.some((count) => acceptsArgumentCount(method, count));
  const reference = { node, receiver, name, owner };

  if (name === "new") {
    const body = owner?.declaration?.field("body");
    return {
      ...reference,
      kind: "constructor",
      methods: body ? constructorsOf(body).filter(takesCount) : [],
      candidates: [],
    };
  }
  const taking = (offset: number): Candidate[] =>
    counts.flatMap((count) => (owner && count + offset >= 0 ? candidatesIn(file, owner, name, count + offset) : []));
  if (!named) {
    const anonymous = !owner && receiver.type === "this" ? methodsOf(file, classBodyAround(node), name) : [];
    const candidates = [...anonymous.filter(takesCount).map((method) => ownCandidateOf(file, method)), ...taking(0)];
    return { ...reference, kind: "bound", methods: declarationsOf(candidates), candidates };
  }
  const statics = taking(0).filter(({ isStatic }) => isStatic);
  const unbound = taking(-1).filter(({ isStatic }) => !isStatic);
  const candidates = [...statics, ...unbound];
  const isDecided = statics.length > 0 !== unbound.length > 0;
  const kind = isDecided ? (statics.length > 0 ? "static" : "unbound") : undefined;
  return { ...reference, kind, methods: declarationsOf(candidates), candidates };
});

function declarationsOf(candidates: readonly Candidate[]): JavaNode[] {
  const declarations = [...new Set(candidates.map(({ declaration }) => declaration))];
  return declarations.every((declaration) => !!declaration) ? declarations : [];
}
