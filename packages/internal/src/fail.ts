import { OpticError } from '@optics/core';
import { isObject } from './objects.js';

const MAX_SHOWN_TEXT = 80;
const MAX_SHOWN_PATH = 200;

/** A value as it appears in messages. Objects are named, never walked. */
export function describe(found: unknown): string {
  if (typeof found === 'string') return JSON.stringify(found.slice(0, MAX_SHOWN_TEXT));
  if (typeof found === 'function') return 'a function';
  if (Array.isArray(found)) return 'an array';
  return isObject(found) ? 'an object' : String(found);
}

/** Throws for a problem with `operation`, at `path` if it has a place. */
export function failBecause(
  operation: string,
  problem: string,
  found?: unknown,
  path?: string,
): never {
  const place = path ? ` at ${path.slice(-MAX_SHOWN_PATH)}` : '';
  throw new OpticError(`${operation}${place} ${problem}`, {
    operation,
    found,
    path: path as string,
  });
}

/** Throws for a value that is not what `operation` expected. */
export function fail(operation: string, expected: string, found: unknown, path?: string): never {
  failBecause(operation, `expected ${expected}, found ${describe(found)}`, found, path);
}
