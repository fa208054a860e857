import { availableParallelism, cpus, loadavg, release, totalmem, type } from "node:os";

export function describeMachine(): string {
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${hardware}; ${type()} ${release()} ${process.arch}; load ${loadavg()[0]?.toFixed(1)}`;
}
