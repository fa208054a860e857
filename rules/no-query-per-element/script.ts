import { lastNameOf } from "#analysis/lists";
import { ancestorsOf, type Call, callOn, fromName, originOf, userOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { Context, Finding } from "#rule";
import { repetitionLanguageOf } from "#script/idioms";
import { NO_PLAIN_READ, type Orm, ORMS, ROW_READS } from "#script/library";
import { keyOf, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { annotationOf } from "#script/types";
import type { MessageId } from "./messages.ts";
import { type Criterion, perElement } from "./per-element.ts";

export function* script(file: ScriptFile, { path }: Context): Generator<Finding<MessageId>> {
  if (says(path, "runs-once")) return;
  for (const call of file.calls(...ROW_READS)) {
    const { node, receiver: store, name } = call;
    const orm = store && ormOf(file, name, store);
    const criteria = orm && criteriaOf(file, call, orm);
    const found = criteria && perElement(repetitionLanguageOf(file), { node, store, criteria });
    if (!found) continue;
    const isOneByOne = !found.pass.call && userOf(file, node)?.type === "AwaitExpression";
    if (orm.batches?.includes(name) && !isOneByOne) continue;
    const [batch, isAmong] = orm.batch;
    const conditions = found.key.split(".").reduceRight((inner, key) => `{ ${key}: ${inner} }`, isAmong);
    yield { at: fromName(call), messageId: "perElement", data: { batch: batch.replace("%", () => conditions) } };
  }
}

/** One that the file imports comes before one that only its package depends on. */
function ormOf(file: ScriptFile, method: string, store: Node): Orm | undefined {
  const names = [file.textOf(store), lastNameOf(file, originOf(file, store)), declaredTypeOf(file, store)];
  const fitting = ORMS.filter(({ reads, stores }) => method in reads && names.some((name) => stores.test(name)));
  const isImported = (name: string): boolean => new RegExp(`(?:from |require\\()["']${name}["'/]`).test(file.text);
  return (
    fitting.find(({ packages }) => packages.some(isImported)) ??
    fitting.find(({ packages }) => packages.some((name) => file.dependsOn(name)))
  );
}

/** `Repository` for a variable, or for `this.users`, that is declared as `Repository<User>`. */
function declaredTypeOf(file: ScriptFile, store: Node): string {
  const node = unwrap(store);
  const field = node.type === "MemberExpression" && node.object.type === "ThisExpression" ? keyOf(node) : undefined;
  const members = field && [...ancestorsOf(file, node)].find(({ type }) => type === "ClassBody");
  if (members)
    return new RegExp(`[\\s(]${field.replaceAll("$", "\\$")}[!?]?: (\\w+)`).exec(file.textOf(members))?.[1] ?? "";
  const declarator = variableOf(file, node)?.declarator;
  const annotation = declarator && annotationOf(declarator);
  return annotation?.type === "TSTypeReference" ? file.textOf(annotation.typeName) : "";
}

function criteriaOf(file: ScriptFile, { node, name, args }: Call<Node>, orm: Orm): Criterion<Node>[] | undefined {
  for (let step = callOn(file, node); step; step = callOn(file, step.node)) {
    if (NO_PLAIN_READ.test(step.name)) return undefined;
  }
  // An entity manager is given the entity first.
  const [first, ...others] = args[1] && /^[A-Z]\w*[a-z]\w*$/.test(file.textOf(args[0]!)) ? args.slice(1) : args;
  if (!first) return undefined;
  const options = others.flatMap((value) => entriesOf(file, value) ?? { key: undefined, value });
  const entries = entriesOf(file, first);
  const where = entries?.find(({ key }) => key === "where");
  if (where) options.push(...entries!.filter((entry) => entry !== where));
  if (options.some(({ key = "" }) => NO_PLAIN_READ.test(key))) return undefined;
  const takes = orm.reads[name]!;
  const asked = where
    ? takes.includes("options") && conditionsOf(file, where.value)
    : entries
      ? takes.includes("conditions") && conditionsOf(file, first)
      : takes.includes("id") && [{ key: orm.id, value: first }];
  return asked ? [...asked, ...options.map(({ value }) => ({ key: undefined, value }))] : undefined;
}

/** `{ email }` and `{ owner: { id } }` ask for equality. Any other object is an operator or a join. */
function conditionsOf(file: ScriptFile, conditions: Node): Criterion<Node>[] | undefined {
  return entriesOf(file, conditions)?.flatMap(({ key, value }) => {
    const nested = entriesOf(file, value);
    const isPlain = !key?.startsWith("$") && !/^new RegExp|^\[/.test(file.textOf(originOf(file, value)));
    if (!nested) return { key: isPlain ? key : undefined, value };
    return nested.map((inner) => ({
      key: key && isPlain && inner.key === "id" ? `${key}.id` : undefined,
      value: inner.value,
    }));
  });
}

function entriesOf(file: ScriptFile, node: Node): Criterion<Node>[] | undefined {
  const object = originOf(file, node);
  if (object.type !== "ObjectExpression") return undefined;
  return object.properties.map((property) =>
    property.type === "Property"
      ? { key: keyOf(property), value: property.value }
      : { key: undefined, value: property },
  );
}
