/** The names that a comma-separated option picks, or all of them without it. */
export function choose(option: string | undefined, names: readonly string[]): readonly string[] {
  const chosen = option?.split(",") ?? names;
  const unknown = chosen.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of: ${names.join(", ")}.`);
  return chosen;
}

export function countOption(name: string, option: string): number {
  if (!/^[1-9]\d*$/.test(option)) throw new Error(`--${name} must be a whole number from 1 up, but is "${option}".`);
  return Number(option);
}
