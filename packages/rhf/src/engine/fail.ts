import { OpticError } from '@optics/core';

export function fail(operation: string, problem: string, found?: unknown): never {
  throw new OpticError(`${operation} ${problem}`, { operation, found });
}
