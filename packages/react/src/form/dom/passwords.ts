import type { Accessor } from '../engine/accessors/accessor.js';
import { nodesOf } from '../engine/accessors/field-state.js';
import type { Input } from './elements.js';

/** Keeps the field of a password input out of drafts, from now on. */
export function notePassword(field: Accessor, input: Input): void {
  if (input.type !== 'password') return;
  for (const node of nodesOf(field)) field.form.passwords.addEveryRowOf(node);
}
