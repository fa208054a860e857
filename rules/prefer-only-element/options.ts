export interface Options {
  readonly identityKeys: readonly string[];
  readonly reportAll: boolean;
  readonly helper?: { readonly name: string; readonly module: string };
}
