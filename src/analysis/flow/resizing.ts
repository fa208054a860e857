import type { Located, Reader } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

/** Whether a call may make its receiver longer: the table says so, or its name does, as `addLine` does. */
export function mayAdd<N extends Located>({ library }: Reader<N>, call: { name: string } | undefined): boolean {
  return library.is(call, "adds") || says(call?.name, "adds");
}

export function mayRemove<N extends Located>({ library }: Reader<N>, call: { name: string } | undefined): boolean {
  return library.is(call, "removes") || says(call?.name, "removes");
}
