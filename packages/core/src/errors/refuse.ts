import { OpticError, type OpticErrorDetails } from './optic-error.js';
import { show } from './show.js';

/**
 * Refuses a value. A running step leaves `operation` out: it does not know where it stands, so
 * whoever runs it adds that with `inContext`.
 */
export function refuse(
  expected: string,
  found: unknown,
  operation = '',
  details?: OpticErrorDetails,
): never {
  throw new OpticError(`${operation} expected ${expected}, found ${show(found).slice(0, 100)}`, {
    operation,
    found,
    ...details,
  });
}

/** Refuses a callback that is none, when it is given rather than when it is first called. */
export const callable = <Callback>(callback: Callback, operation: string): Callback =>
  typeof callback === 'function' ? callback : refuse('a function', callback, operation);
