/** These tests run the command as it is built. */
export async function setup(): Promise<void> {
  await import("../../../scripts/build.js");
}
