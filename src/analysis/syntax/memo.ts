/** Keeps the answers about a node or a variable for as long as its file lives, where many findings ask the same. */
export class Memo<Value> {
  readonly #answers = new WeakMap<object, Map<string, Value>>();

  of(subject: object, question: string, compute: () => Value): Value {
    const answers = this.#answers.get(subject) ?? new Map<string, Value>();
    this.#answers.set(subject, answers);
    if (!answers.has(question)) answers.set(question, compute());
    return answers.get(question) as Value;
  }
}
