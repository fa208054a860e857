import { contains, type Expression, type Located, subtreeOf, type Variable, variableOf } from "#analysis/syntax";
import type { Form } from "./dialect.ts";
import { lowerCall } from "./lower-calls.ts";
import type { Lowering } from "./lowering.ts";
import { ARGUMENT, choice, constant, operation, type Operator, Sides, type Term, UNKNOWN } from "./term.ts";

const ARITHMETIC = /^(?:[-+*/%^]|\?\?)$/;
const CONSTANT_NAME = /^(?:[A-Z]\w*\.)+([A-Z]\w*)$|^(?:\w+\.)*([A-Z][A-Z\d_]*)$/;

export function lowerExpression<N extends Located>(lowering: Lowering<N>, node: N): Term {
  const { reader, keys } = lowering;
  const form = lowering.dialect.formOf(node);
  const special = form && lowerForm(lowering, node, form);
  if (special) return special;
  const call = reader.callOf(node);
  if (call) return lowerCall(lowering, call);
  const expression = reader.expressionOf(node);
  switch (expression.kind) {
    case "constant":
      return typeof expression.value === "bigint" ? UNKNOWN : constant(expression.value);
    case "variable":
      return lowering.valueOf(expression.variable) ?? lowerOuter(lowering, node, expression.variable);
    case "not":
    case "negate":
      return operation(expression.kind, lowering.lower(expression.operand));
    case "member":
      return namedConstant(lowering, node) ?? keys.property(lowering.lower(expression.of), expression.name);
    case "size":
      return lowering.lengthOf(lowering.lower(expression.of));
    case "element":
      return expression.index === "first" ? UNKNOWN : lowerElement(lowering, expression.of, expression.index);
    case "and":
    case "or":
    case "choice":
      return lowerLazy(lowering, expression);
    case "compare":
      return lowerComparison(lowering, node, expression);
    case "binary":
      if (!ARITHMETIC.test(expression.operator)) return lowerOpaque(lowering, node);
      return lowering.operate(node, expression.operator as Operator, [expression.left, expression.right]);
    case "assign":
      return lowerAssignment(lowering, expression);
    default:
      return namedConstant(lowering, node) ?? lowerOpaque(lowering, node);
  }
}

function lowerForm<N extends Located>(lowering: Lowering<N>, node: N, form: Form<N>): Term | undefined {
  switch (form.kind) {
    case "operation":
      return lowering.operate(node, form.operator, form.operands);
    case "same":
      return lowering.lower(form.value);
    case "constant":
      return constant(form.value);
    case "this":
      return lowering.self;
    case "field":
      return lowering.self && lowering.keys.property(lowering.self, form.name);
    case "opaque":
      return lowerOpaque(lowering, node);
    case "unknown":
      return UNKNOWN;
  }
}

function namedConstant<N extends Located>({ reader }: Lowering<N>, node: N): Term | undefined {
  const text = reader.textOf(node);
  const [, member, name = member] = CONSTANT_NAME.exec(text) ?? [];
  const root = /^\w+/.exec(text)?.[0] ?? "";
  const isOfVariable = text.includes(".") && /^[a-z]/.test(root);
  return name === undefined || isOfVariable ? undefined : constant(Symbol.for(name));
}

/** A variable from outside has one value for the whole sort. */
function lowerOuter<N extends Located>(lowering: Lowering<N>, node: N, variable: Variable<N>): Term {
  if (lowering.isDeclaredInside(variable)) return UNKNOWN;
  const fixed = lowering.dialect.fixedValueOf(variable);
  // What a call gives is a value of its own, and following its arguments would only spend the budget.
  const value = fixed && !lowering.reader.callOf(fixed) ? lowering.lowerOutside(fixed) : undefined;
  if (value?.isKnown && value.sides === Sides.none) return { ...value, text: variable.name };
  const outer = lowering.keys.derived(`${variable.name}@${variable.declarator.range[0]}`, []);
  return namedConstant(lowering, node) ?? { ...outer, text: variable.name };
}

function lowerElement<N extends Located>(lowering: Lowering<N>, of: N, index: N): Term {
  const [owner, position] = [lowering.lower(of), lowering.lower(index)];
  const name = position.kind === "constant" ? position.value : undefined;
  if (typeof name === "number" || typeof name === "string") return lowering.keys.property(owner, name);
  const isProperty = position.sides === Sides.none;
  const isOneToOne = !isProperty && lowering.dialect.isOneToOne(of);
  return lowering.keys.derived("[]", [owner, position], { name: "[]", isProperty, isOneToOne });
}

function lowerLazy<N extends Located>(
  lowering: Lowering<N>,
  expression: Extract<Expression<N>, { kind: "and" | "or" | "choice" }>,
): Term {
  const test = lowering.lower(expression.kind === "choice" ? expression.test : expression.left);
  const whenTrue = (node: N): Term => lowering.under(test, () => lowering.lower(node));
  const whenFalse = (node: N): Term => lowering.under(operation("not", test), () => lowering.lower(node));
  if (expression.kind === "choice") return choice(test, whenTrue(expression.then), whenFalse(expression.otherwise));
  return operation(expression.kind, test, (expression.kind === "and" ? whenTrue : whenFalse)(expression.right));
}

function lowerComparison<N extends Located>(
  lowering: Lowering<N>,
  node: N,
  { operator, by, left, right }: Extract<Expression<N>, { kind: "compare" }>,
): Term {
  if (by !== "loose") return lowering.operate(node, operator, [left, right]);
  const isEqual = lowering.operate(node, "loosely-equals", [left, right]);
  return operator === "==" ? isEqual : operation("not", isEqual);
}

function lowerAssignment<N extends Located>(
  lowering: Lowering<N>,
  { operator, target, value }: Extract<Expression<N>, { kind: "assign" }>,
): Term {
  const variable = variableOf(lowering.reader, target);
  const old = variable && lowering.valueOf(variable);
  if (!variable || !old) {
    lowering.leave(UNKNOWN);
    return UNKNOWN;
  }
  const given = value ? lowering.lower(value) : UNKNOWN;
  const combining = operator === "||=" ? "or" : /^(?:[-+*]|\?\?)(?==$)/.exec(operator)?.[0];
  const result = operator === "=" ? given : combining ? operation(combining as Operator, old, given) : UNKNOWN;
  lowering.assign(variable, result);
  return result;
}

/** Any other expression is a key of its own, if it reads one argument at most: `new Date(a.day)`, `typeof a.id`. */
function lowerOpaque<N extends Located>(lowering: Lowering<N>, node: N): Term {
  const { reader, dialect } = lowering;
  const owner = reader.functionOf(node);
  const isInput = (part: N): boolean => {
    if (part === node || reader.unwrap(part) !== part) return false;
    const expression = reader.expressionOf(part);
    if (/^(?:this|field)$/.test(dialect.formOf(part)?.kind ?? "")) return true;
    if (expression.kind === "variable") return !contains(node, expression.variable.declarator);
    return reader.functionOf(part) === owner && (expression.kind !== "other" || !!reader.callOf(part));
  };
  const inputs: Term[] = [];
  for (const part of subtreeOf(reader, node, (inner) => !isInput(inner))) {
    if (!lowering.spend()) return UNKNOWN;
    if (isInput(part)) inputs.push(lowering.lower(part));
  }
  const label = lowering.textOf(node).replaceAll(/\s/g, "").replaceAll(ARGUMENT, "_");
  return lowering.keys.derived(label, inputs, { name: label });
}
