import "eslint";

/** The milliseconds that it takes to import a module once ESLint is loaded. */
export default async function importTime(url: string): Promise<number> {
  const start = performance.now();
  await import(url);
  return performance.now() - start;
}
