/** Thrown at a rule that looks into a body which was left unparsed, and proves to be broken. */
export class LateProblem extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}
