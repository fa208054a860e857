import { fromName, originOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { repetitionLanguageOf } from "#java/idioms";
import { DERIVED_QUERY, isRepositoryInterface, NO_PLAIN_QUERY, propertiesAskedBy, READS_BY_ID } from "#java/library";
import { ancestorsOf, type JavaFile, type JavaNode, type JavaType, sourceClassOf } from "#java/syntax";
import { elementTypeOf, methodReferenceOf, supertypesOf, typeOf } from "#java/types";
import type { Context, Finding } from "#rule";
import type { MessageId } from "./messages.ts";
import { perElement } from "./per-element.ts";

export function* java(file: JavaFile, { path }: Context): Generator<Finding<MessageId>> {
  if (says(path, "runs-once")) return;
  const names = new Set(file.text.match(new RegExp(DERIVED_QUERY, "g")));
  const calls = file.calls(...names).map((call) => ({ ...call, at: fromName(call) }));
  const references = file
    .methodReferences(...names)
    .map((node) => ({ ...methodReferenceOf(file, node)!, args: [node], at: node }));
  for (const { node, receiver, name, args, at } of [...calls, ...references]) {
    const keys = propertiesAskedBy(name);
    if (!receiver || keys?.length !== args.length) continue;
    const criteria = args.map((value, index) => ({ value, key: keys[index] }));
    const { key } = perElement(repetitionLanguageOf(file), { node, store: receiver, criteria }) ?? {};
    if (!key || !readsOneRow(file, receiver, name) || hasRowInHand(file, receiver, args)) continue;
    const derived = `findBy${keys.map((each) => (each === key ? `${each}In` : each)).join("And")}`;
    yield { at, messageId: "perElement", data: { batch: `${READS_BY_ID.has(name) ? "findAllById" : derived}()` } };
  }
}

function readsOneRow(file: JavaFile, receiver: JavaNode, name: string): boolean {
  const type = typeOf(file, receiver);
  if (!type || !isRepository(file, type)) return false;
  const declared = ancestorsOf(file, [type]).flatMap((owner) =>
    (sourceClassOf(file, owner)?.methods(name) ?? []).map((method) => ({ owner, method })),
  );
  if (declared.length === 0) return READS_BY_ID.has(name);
  return declared.every(({ owner, method: { body, result, offset } }) => {
    // The project itself implements a method of any other interface.
    if (body !== "none" || !isRepository(file, owner) || !isOneRow(file, result)) return false;
    const opened = sourceClassOf(file, owner)?.open();
    const declaration = opened?.file.methods(name).find(({ range }) => range[0] === offset);
    return !!declaration && !NO_PLAIN_QUERY.test(declaration.text);
  });
}

function isRepository(file: JavaFile, type: JavaType): boolean {
  return ancestorsOf(file, [type]).some(({ name }) => isRepositoryInterface(name));
}

/** `seats.findById(seat.getId())` is answered by the session, or is there to read the row afresh. */
function hasRowInHand(file: JavaFile, receiver: JavaNode, [key]: readonly JavaNode[]): boolean {
  const view = key && file.expressionOf(originOf(file, key));
  const held = view?.kind === "member" && view.name === "id" ? typeOf(file, view.of) : undefined;
  const repository = supertypesOf(file, typeOf(file, receiver)!).find(({ name }) => isRepositoryInterface(name));
  return !!held && held.name === repository?.args[0]?.name;
}

function isOneRow(file: JavaFile, result: JavaType | undefined): boolean {
  if (!result) return false;
  if (result.name === "java.util.Optional") return true;
  return result.args.length === 0 && !elementTypeOf(file, result) && !says(result.name, "collection-class");
}
