import { type Diagnosis, intendedOrderOf, type ValueType } from "#analysis/comparators";
import { type JavaFile, type JavaNode, withParentheses } from "#java/syntax";
import { typeOf } from "#java/types";
import { fitInto, printerOf } from "#java/write";
import { call, primary, replace, type Rewrite } from "#rewrite";
import { repairOf, threeWay, type Writer } from "../repair.ts";
import { comparingChain } from "./comparing-chain.ts";
import { javaDialect, valueTypeOf } from "./dialect.ts";

const BOXES: Record<ValueType, string> = { int: "Integer", long: "Long", fraction: "Double", boolean: "Boolean" };

export function javaRepairOf(file: JavaFile, diagnosis: Diagnosis<JavaNode>): Rewrite | undefined {
  const { defect, comparator } = diagnosis;
  if (defect.kind === "random" || defect.kind === "lopsided" || defect.kind === "measure") return undefined;
  const criteria = defect.kind === "same-side" ? undefined : intendedOrderOf(diagnosis);
  const writer: Writer<JavaNode> = {
    dialect: javaDialect(file, comparator),
    printer: printerOf(file),
    semicolon: ";",
    replace(node, code) {
      const enclosed = withParentheses(node);
      return replace(enclosed, fitInto(file, enclosed, code));
    },
    compare(left, right, _criterion, operands) {
      const [type, otherType] = operands.map((operand) => valueTypeOf(typeOf(file, operand)));
      return type && type === otherType ? call(primary(BOXES[type]), "compare", left, right) : threeWay(left, right);
    },
    compareFlags: (left, right) => call(primary("Boolean"), "compare", left, right),
    firstNonZero: (comparisons) => (comparisons.length === 1 ? comparisons[0] : undefined),
  };
  return (criteria && comparingChain(file, diagnosis, criteria)) ?? repairOf(writer, diagnosis, criteria);
}
