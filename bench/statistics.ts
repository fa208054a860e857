export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export function medianOf<T>(samples: readonly T[], valueOf: (sample: T) => number): number {
  return median(samples.map(valueOf));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
