/** Statements that run by whether an optional is present. */

import { contains, placeOf, statementsOf } from "#analysis/syntax";
import { type JavaFile, type JavaNode, onlyStatementOf, sameType } from "#java/syntax";
import { typeOfVariable } from "#java/types";
import { lambdaOf, lineStyleOf, printerOf, stepsOf } from "#java/write";
import { call, type Code, indentAt, primary, removeStatement, replace, widthOf, write } from "#rewrite";
import {
  caveatsOfReadingOnce,
  compiles,
  getsIn,
  nameOfGet,
  type PresenceCheck,
  type Replacement,
} from "./presence-check.ts";
import { nameForValue } from "./value-name.ts";

/** Beyond this an `if` reads better than a lambda. */
const MOST_LINES = 6;
const LONGEST_ASSIGNMENT = 80;

export function conditionalAction(
  file: JavaFile,
  check: PresenceCheck,
  release: () => number,
): Replacement | undefined {
  const { fork, present, absent } = check;
  if (!present || placeOf(file, fork)?.statement !== fork) return undefined;
  return absent ? ifPresentOrElse(file, check, release) : ifPresent(file, check, present);
}

/** `if (o.isPresent()) { use(o.get()); }` */
function ifPresent(file: JavaFile, check: PresenceCheck, body: JavaNode): Replacement | undefined {
  const gets = getsIn(file, check, body);
  const isSimple = statementsOf(file, body).every(({ type }) =>
    /^(?:expression_statement|local_variable_declaration)$/.test(type),
  );
  if (gets.length === 0 || !isSimple || body.text.split("\n").length > MOST_LINES) return undefined;
  const consumer = consumerOf(file, check, body, gets);
  const code = call(printerOf(file).code(check.optional), "ifPresent", consumer);
  if (!compiles(code) || isUnclear(body, consumer)) return undefined;
  return {
    remedy: "ifPresent()",
    get: nameOfGet(file, gets),
    edits: [replace(check.fork, write`${code};`)],
    caveats: caveatsOfReadingOnce(file, check, body),
  };
}

/** Several statements about something that is only called `value`, or a long assignment. */
function isUnclear(body: JavaNode, consumer: Code): boolean {
  const only = onlyStatementOf(body)?.children[0];
  return only
    ? only.type === "assignment_expression" && only.text.length > LONGEST_ASSIGNMENT
    : consumer.text.startsWith("value -> {");
}

/** `if (o.isPresent()) use(o.get()); else other();` */
function ifPresentOrElse(file: JavaFile, check: PresenceCheck, release: () => number): Replacement | undefined {
  const [action, other] = [check.present, check.absent].map((branch) => {
    const only = onlyStatementOf(branch);
    const isShortCall =
      only?.type === "expression_statement" && !!file.callOf(only.children[0]!) && !/\n|.{80}/.test(only.text);
    return isShortCall ? only : undefined;
  });
  const gets = action ? getsIn(file, check, action) : [];
  if (!action || !other || gets.length === 0 || release() < 9) return undefined;
  const steps = stepsOf(file);
  const [consumer, runnable] = [
    consumerOf(file, check, action, gets),
    steps.callback([], steps.printer.code(other.children[0]!), check.fork),
  ];
  const code = call(steps.printer.code(check.optional), "ifPresentOrElse", consumer, runnable);
  const width = widthOf(`${indentAt(file.text, check.fork.range[0])}${code.text};`);
  if (!compiles(code) || width > lineStyleOf(file).width) return undefined;
  return {
    remedy: "ifPresentOrElse()",
    get: nameOfGet(file, gets),
    edits: [replace(check.fork, write`${code};`)],
    caveats: caveatsOfReadingOnce(file, check, action),
  };
}

function consumerOf(file: JavaFile, check: PresenceCheck, body: JavaNode, gets: readonly JavaNode[]): Code {
  const statements = statementsOf(file, body);
  const own = ownNameOf(file, check, statements, gets);
  const name = own ?? nameForValue(file, check);
  const printer = printerOf(file).replacing(own ? gets.slice(1) : gets, primary(name));
  const [first, second] = own ? statements.slice(1) : statements;
  const hasComment = file.comments.some((comment) => contains(body, comment));
  if (first?.type === "expression_statement" && !second && !hasComment) {
    const short = lambdaOf(file, check.fork, name, printer.code(first.children[0]!), check.element);
    if (!short.text.includes("\n") || body.type !== "block") return short;
  }
  const code = printer.whole(body, own ? [removeStatement(file.text, statements[0]!)] : []);
  return lambdaOf(file, check.fork, name, body.type === "block" ? code : write`{ ${code} }`);
}

/** The name in an opening `User user = o.get();`, which the lambda's parameter can take over. */
function ownNameOf(
  file: JavaFile,
  check: PresenceCheck,
  statements: readonly JavaNode[],
  [get]: readonly JavaNode[],
): string | undefined {
  const variable = get && file.variableInitializedBy(get);
  if (!variable || variable.statement !== statements[0] || statements.length < 2 || variable.writes.length > 0)
    return undefined;
  const isAlone = variable.statement?.fields("declarator").length === 1;
  return isAlone && sameType(typeOfVariable(file, variable), check.element) ? variable.name : undefined;
}
