export interface Options {
  readonly checkElementMutation: boolean;
}
