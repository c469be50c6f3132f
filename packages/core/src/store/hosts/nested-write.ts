import { OpticError } from '../../errors/optic-error.js';

/** The outer write was worked out from a state that is gone, and would undo the inner one. */
export function refuseNestedWrite(): never {
  throw new OpticError('update expected a function that does not itself write to the store', {
    operation: 'update',
  });
}
