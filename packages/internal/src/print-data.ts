/** A value in full, for `toString` and printers. It never throws. */
export function printData(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only primitives get here
  if (typeof value !== 'object' && typeof value !== 'string') return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return '(data that is not JSON)';
  }
}
