import { OpticError } from '@optics/core';

/** A value as it appears in messages. Objects are named, never walked. */
export function describe(found: unknown): string {
  if (typeof found === 'string') return JSON.stringify(found.slice(0, 80));
  if (Object(found) !== found) return String(found);
  return Array.isArray(found)
    ? 'an array'
    : typeof found === 'function'
      ? 'a function'
      : 'an object';
}

/** Throws for a value that is not what `operation` expected, at `path` if it has a place. */
export function fail(operation: string, expected: string, found: unknown, path?: string): never {
  const place = path ? ` at ${path.slice(-200)}` : '';
  throw new OpticError(`${operation}${place} expected ${expected}, found ${describe(found)}`, {
    operation,
    found,
    path: path as string,
  });
}
