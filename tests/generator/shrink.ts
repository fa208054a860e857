import type { Program } from "./compose.ts";
import { type Choice, type Draw, drawFromChoices } from "./grammar.ts";
import type { Fault, Verdict } from "./judge.ts";

export interface Failure {
  seed: number;
  program: Program;
  fault: Fault;
}

type Choices = Map<string, Choice>;
type Attempt = (draws: Draw[]) => Promise<Verdict[]>;

/** Makes each choice plain that the fault does not need. All failures go in step, to be compiled together. */
export async function shrink(failures: Failure[], attempt: Attempt): Promise<Failure[]> {
  const alone = await attemptEach(failures, failures.map(eachFindingAlone), attempt);
  const smallest = failures.map((failure, at) => ({ ...failure, ...alone[at].find(Boolean) }));
  for (let open = smallest; open.length > 0;) {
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

function eachFindingAlone({ program }: Failure): Choices[] {
  if (!program.choices.has("findings")) return [];
  const choices = [...program.choices].filter(([key]) => key !== "findings");
  return ["", "2", "3"].map((site) => {
    const own = choices.filter(([key, { isShared }]) => isShared || /^\d?/.exec(key)![0] === site);
    return new Map(own.map(([key, choice]) => [key.replace(/^\d/, ""), choice]));
  });
}

function withoutEach(failures: Failure[], dropped: string[][][], attempt: Attempt) {
  const candidates = failures.map(({ program }, at) =>
    dropped[at].map((keys) => new Map([...program.choices].filter(([key]) => !keys.includes(key)))),
  );
  return attemptEach(failures, candidates, attempt);
}

/** For each failure and each of its candidates: the smaller failure, if the fault is still there. */
async function attemptEach(failures: Failure[], candidates: Choices[][], attempt: Attempt) {
  const verdicts = await attempt(candidates.flat().map(drawFromChoices));
  return failures.map((failure, at) =>
    verdicts.splice(0, candidates[at].length).map(({ program, faults }) => {
      const isSame = ({ kind, rules }: Fault) =>
        kind === failure.fault.kind && rules.every((rule) => failure.fault.rules.includes(rule));
      const fault = faults.find(isSame);
      return fault && { program, fault };
    }),
  );
}
