import { inlinableReadOf } from "#analysis/flow";
import { type Call, callOn } from "#analysis/syntax";
import { type Caveats, type Edit, removeStatement } from "#rewrite";
import { isData } from "#script/idioms";
import { type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { functionNamedBy, mayBeArray } from "#script/types";
import { unlessInferred, unlessRestated } from "#script/write";

/** The function that an array's method is given. None for `$(…).filter(f)`, `_.map(xs, f)` or `query.filter({…})`. */
export function callbackGivenTo(file: ScriptFile, { receiver, args }: Call<Node>): Node | undefined {
  const [callback] = args;
  if (!receiver || !callback || isData(callback)) return undefined;
  const target = functionNamedBy(file, callback);
  if (target?.async || target?.generator || !mayBeArray(file, receiver)) return undefined;
  const looksLikeWrapper = args.length > 1 || /^(?:\$|_\(|_\.chain\(|jQuery\()/.test(file.textOf(receiver));
  return looksLikeWrapper && !file.isArray(receiver) ? undefined : callback;
}

interface NextCall {
  readonly call: Call<Node>;
  /** What drops the variable that passed the value on, if one did. */
  readonly edits: readonly Edit[];
  readonly caveats: Caveats;
}

/** The call that is made on a value, at once or by the next statement. */
export function nextCallOn(file: ScriptFile, value: Node): NextCall | undefined {
  if (withWrappers(value) !== value) return undefined;
  const holder = file.variableInitializedBy(value);
  const use = holder ? inlinableReadOf(file, holder) : value;
  const call = use && withWrappers(use) === use ? callOn(file, use) : undefined;
  if (!call) return undefined;
  return holder?.statement
    ? {
        call,
        edits: [removeStatement(file.text, holder.statement)],
        caveats: [unlessInferred(holder), unlessRestated(file, holder)],
      }
    : { call, edits: [], caveats: [] };
}
