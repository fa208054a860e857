import type { Program } from "./compose.ts";
import { type Choice, type Draw, drawFromChoices } from "./grammar.ts";
import type { Fault, Verdict } from "./judge.ts";

export interface Failure {
  seed: number;
  program: Program;
  fault: Fault;
}

type Attempt = (draws: Draw[]) => Promise<Verdict[]>;

/** Makes each choice plain that the fault does not need. All failures go in step, to be compiled together. */
export async function shrink(failures: Failure[], attempt: Attempt): Promise<Failure[]> {
  const smallest = failures.map((failure) => ({ ...failure }));
  for (let open = smallest; open.length > 0; ) {
    const keys = open.map(({ program }) => [...program.choices.keys()]);
    const singly = await withoutEach(open, keys.map(eachAlone), attempt);
    const needless = keys.map((own, at) => own.filter((_, index) => singly[at][index]));
    const together = await withoutEach(open, needless.map(fewerAndFewer), attempt);
    open = open.filter((failure, at) => {
      const smaller = together[at].find(Boolean) ?? singly[at].find(Boolean);
      return smaller && Object.assign(failure, smaller);
    });
  }
  return smallest;
}

const eachAlone = (keys: string[]) => keys.map((key) => [key]);
const fewerAndFewer = (keys: string[]) => (keys.length > 1 ? [keys, keys.slice(0, Math.ceil(keys.length / 2))] : []);

async function withoutEach(failures: Failure[], dropped: string[][][], attempt: Attempt) {
  const without = (choices: Map<string, Choice>, keys: string[]) =>
    drawFromChoices(new Map([...choices].filter(([key]) => !keys.includes(key))));
  const verdicts = await attempt(
    failures.flatMap(({ program }, at) => dropped[at].map((keys) => without(program.choices, keys))),
  );
  return failures.map((failure, at) =>
    verdicts.splice(0, dropped[at].length).map(({ program, faults }) => {
      const isSame = ({ kind, rules }: Fault) =>
        kind === failure.fault.kind && rules.every((rule) => failure.fault.rules.includes(rule));
      const fault = faults.find(isSame);
      return fault && { program, fault };
    }),
  );
}
