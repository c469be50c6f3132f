import { OpticError } from '../../errors/optic-error.js';
import { reasonOf } from '../../errors/reason.js';

/** The error for `onError`. `found` is the stored text, where there is any at fault. */
export function problem(key: string, what: string, cause?: unknown, found?: unknown): OpticError {
  const reason = cause === undefined ? '' : `: ${reasonOf(cause)}`;
  const error = new OpticError(`persist '${key}' ${what}${reason}`, {
    operation: 'persist',
    found,
  });
  return Object.assign(error, { cause });
}
