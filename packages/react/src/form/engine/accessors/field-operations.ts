// What can be done to a field besides a plain write, whichever way it reaches its value.
import { batch } from '@optics/core/store';
import { fail, failBecause, hasOwn } from '@optics/internal';
import { forgetMeta } from '../operations/reset.js';
import { defaultOf, isInAddedRow, matchAnewIfDefault } from '../tree/defaults.js';
import type { FormNode } from '../tree/node.js';
import { isPlainContainer } from '../tree/paths.js';
import type { Accessor } from './accessor.js';

export function updateField(field: Accessor, change: (value: unknown) => unknown): void {
  if (typeof change !== 'function') fail('update', 'a function', change);
  if (!field.exists()) return;
  const { history } = field.form;
  const { editCount } = history;
  const value = change(field.read());
  // The result was worked out from values that are gone, and would undo the inner write.
  if (history.editCount !== editCount)
    failBecause('update', 'expected a function that does not itself write to the form');
  field.write(value);
}

/** Whether a field is a key of a record, which its default lacks. */
function isAddedKey(field: Accessor): boolean {
  const { parent, key } = field.node();
  if (!field.readsNodeDirectly || !parent?.isContainer || parent.isList) return false;
  return !hasOwn(defaultOf(parent), String(key));
}

/** Whether a node has this very value, or a copy of it that an edit and its undo have left. */
function holdsExactly(node: FormNode, expected: unknown): boolean {
  const { value } = node;
  if (!isPlainContainer(value) || !isPlainContainer(expected)) return Object.is(value, expected);
  if (value === expected) return true;
  const [keys, expectedKeys] = [Object.keys(value), Object.keys(expected)];
  if (keys.length !== expectedKeys.length || node.isList !== Array.isArray(expected)) return false;
  return keys.every((key, index) => {
    const child = node.findChild(key);
    if (key !== expectedKeys[index]) return false;
    return child ? holdsExactly(child, expected[key]) : Object.is(value[key], expected[key]);
  });
}

function restoreDefault(field: Accessor): void {
  const node = field.node();
  field.parts?.forEach(restoreDefault);
  // A row that was added has no default, and keeps its values.
  if (!field.parts && !isInAddedRow(node)) {
    const initial = field.readDefault();
    if (initial === undefined && isAddedKey(field)) field.remove();
    else if (field.readsNodeDirectly && holdsExactly(node, initial))
      node.subtree.forEach(matchAnewIfDefault);
    else if (!Object.is(initial, field.read())) field.write(initial);
  }
  forgetMeta(field.form, node);
}

/** Gives a field its default again, and clears its errors and flags. It is one step to undo. */
export function resetField(field: Accessor): void {
  batch(() => field.form.history.recordAsReset(() => restoreDefault(field)));
}
