import { OpticError } from '@optics/core';

export function fail(operation: string, expected: string, found: unknown, path = ''): never {
  const shown =
    typeof found === 'string'
      ? JSON.stringify(found)
      : Object(found) === found
        ? `a value of type ${typeof found}`
        : String(found);
  throw new OpticError(`${operation}${path && ` '${path}'`} expected ${expected}, found ${shown}`, {
    operation,
    path,
    found,
  });
}
