export interface Options {
  readonly ancestorPaths: boolean;
}
