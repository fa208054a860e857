import { says } from "#analysis/vocabulary";
import { ARGUMENT, type Key, partsOf, type Read, Sides, sidesOf, type Term, UNKNOWN } from "./term.ts";

const ELEMENT: Key = { id: ARGUMENT, shape: ARGUMENT };
const LONGEST_ID = 1000;

const LOOKUPS = /^(?:\[\]|get|indexOf|findIndex)$/;

export function argument(sides: number): Read {
  return { kind: "read", key: ELEMENT, operands: [], sides, id: ELEMENT.id, isKnown: true, text: ARGUMENT };
}

export function idOfPath(path: readonly (string | number)[]): string {
  return path.reduce<string>((id, step) => `.${step}(${id})`, ELEMENT.id);
}

/** Makes the reads of one comparator, so that those of the same thing share a key. */
export class Keys {
  readonly #keys = new Map<string, Key>();

  property(owner: Term, name: string | number, access: "field" | "accessor" | "method" = "field"): Term {
    const isCalled = access !== "field";
    const label =
      typeof name === "number" ? "[]" : says(name, "aliases-property") && isCalled ? name : isCalled ? "()" : ".";
    // A method that does more than return its field is a key apart from that field.
    const term = this.derived(access === "method" ? `.${name}()` : `.${name}`, [owner], {
      name: String(name),
      isProperty: true,
      workedOutFrom: sourceOf(owner) ?? (access === "method" ? owner.id : undefined),
      shape: `${label}(${shapeOf(owner)})`,
    });
    return { ...term, text: (owner.text ?? "") + (typeof name === "number" ? `[${name}]` : `.${name}`) };
  }

  /** Some function of its inputs. One of both arguments is unknown. */
  derived(label: string, operands: readonly Term[], traits: Partial<Key> = {}): Term {
    const sides = sidesOf(operands);
    const id = `${label}(${operands.map((operand) => operand.id).join()})`;
    if (sides === Sides.both || id.length > LONGEST_ID) return UNKNOWN;
    const inputs = operands.map(shapeOf).join();
    const { textFunction } = traits;
    const shape = textFunction && !textFunction.isLength ? inputs : `${label}(${inputs})`;
    const input = operands.find((operand) => operand.sides !== Sides.none);
    const isPlain = !!textFunction || LOOKUPS.test(label);
    const workedOutFrom = input && (sourceOf(input) ?? (isPlain ? undefined : input.id));
    const key = this.#keys.get(id) ?? { id, shape, workedOutFrom, ...traits };
    this.#keys.set(id, key);
    return { kind: "read", key, operands, sides, id, isKnown: true };
  }
}

function sourceOf(term: Term): string | undefined {
  return term.kind === "read" ? term.key.workedOutFrom : undefined;
}

export function shapeOf(term: Term): string {
  if (term.kind === "read") return term.key.shape;
  const parts = partsOf(term, (part) => (part.kind === "read" ? [] : part.operands));
  const shapes = parts.flatMap((part) => (part.kind === "read" && part.sides !== Sides.none ? [part.key.shape] : []));
  return [...new Set(shapes)].sort().join();
}
