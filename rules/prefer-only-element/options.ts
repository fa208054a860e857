export interface Options {
  readonly identityKeys: readonly string[];
  readonly reportAll: boolean;
  readonly helper?: { readonly name: string; readonly module: string };
}

/** Whether a helper's `module` is a Java class, such as `com.acme.Lists`. */
export function isJavaClass(module: string): boolean {
  return /^(?:[a-z]\w*\.)+[A-Z]\w*$/.test(module);
}
