import { userOf, withWrappers } from "./tree.ts";
import type { Call, Located, Reader } from "./view.ts";

/** The call that is given the node as an argument. */
export function callGiven<N extends Located>(reader: Reader<N>, node: N): Call<N> | undefined {
  const user = userOf(reader, node);
  // Java has a list of arguments between an argument and its call.
  const call = user && (reader.callOf(user) ?? reader.callOf(reader.parentOf(user) ?? user));
  return call?.args.includes(withWrappers(reader, node)) ? call : undefined;
}
