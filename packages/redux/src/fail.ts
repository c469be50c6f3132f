import { OpticError } from '@optics/core';

export const isRecord = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function fail(operation: string, expected: string, found: unknown): never {
  const shown =
    typeof found === 'string'
      ? JSON.stringify(found)
      : Object(found) === found
        ? `a value of type ${typeof found}`
        : String(found);
  throw new OpticError(`${operation} expected ${expected}, found ${shown}`, { operation, found });
}
