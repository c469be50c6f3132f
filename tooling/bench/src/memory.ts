import type { Contender, Contenders, Times } from './harness.js';

/** Bytes that one call allocates: the growth of the heap over calls too few to start a collection. */
function allocation(run: Contender, nanoseconds: number): number {
  const calls = Math.max(1, Math.min(2_000, Math.floor(2e6 / nanoseconds)));
  gc?.();
  const before = process.memoryUsage().heapUsed;
  for (let turn = 0; turn < calls; turn++) run(turn);
  return Math.max(0, process.memoryUsage().heapUsed - before) / calls;
}

export const allocations = (contenders: Contenders, times: Times): Record<string, number> =>
  Object.fromEntries(
    Object.entries(contenders).map(([name, run]) => [name, allocation(run, times[name] as number)]),
  );

export function formatBytes(bytes: number): string {
  const [unit, divisor] = bytes < 1e3 ? ['B', 1] : bytes < 1e6 ? ['kB', 1e3] : ['MB', 1e6];
  return `${bytes < 10 ? Math.round(bytes) : Number((bytes / divisor).toPrecision(2))} ${unit}`;
}
