/** Bytes that one call allocates: the growth of the heap over calls too few to start a collection. */
export function allocation(run: () => unknown, nanoseconds: number): number {
  const calls = Math.max(1, Math.min(2_000, Math.floor(2e6 / nanoseconds)));
  gc?.();
  const before = process.memoryUsage().heapUsed;
  for (let count = 0; count < calls; count++) run();
  return Math.max(0, process.memoryUsage().heapUsed - before) / calls;
}

export function formatBytes(bytes: number): string {
  const [unit, divisor] = bytes < 1e3 ? ['B', 1] : bytes < 1e6 ? ['kB', 1e3] : ['MB', 1e6];
  return `${bytes < 10 ? Math.round(bytes) : Number((bytes / divisor).toPrecision(2))} ${unit}`;
}
