// A field that began as `null` or missing goes back to that when the user empties its input, as it
// does in `readForm`. With `''` it would be dirty, and a schema would refuse an optional email.
import { isPlainObject } from '@optics/internal';
import { batch } from '@optics/core/store';
import type { Accessor } from '../engine/accessors/accessor.js';
import { PathAccessor } from '../engine/accessors/path-accessor.js';
import type { WriteOptions } from '../engine/operations/write.js';
import { defaultOf } from '../engine/tree/defaults.js';
import type { TypeHints } from '../engine/tree/meta.js';
import type { FormNode } from '../engine/tree/node.js';
import { hintsOf } from './inputs/hints.js';

type Blank = NonNullable<TypeHints['blank']>;

/** Call it before an input writes. It notes what is blank here, and in the parents that the write creates. */
export function noteBlanks(field: Accessor): void {
  const node = field.node();
  // `defined` reads `null` as nothing, but the field must get `null` back.
  const value = field.readsNodeDirectly ? node.value : field.read();
  if (value != null && value !== '') return;
  hintsOf(node).blank = { value };
  for (let above = node.parent; above && !above.isContainer; above = above.parent)
    if (above.value == null) hintsOf(above).blank = { value: above.value };
}

/** What the field holds when it is blank, if that is `null` or nothing. */
export function blankOf(field: Accessor): Blank | undefined {
  const node = field.node();
  const initial = field.readsNodeDirectly ? defaultOf(node) : field.readDefault();
  // To take a row away would shift those after it.
  if (initial != null || (node.isRow && initial !== null)) return undefined;
  // A default that is missing tells nothing: a program may have added a key that its type needs.
  const blank = hintsOf(node).blank ?? (initial === null ? { value: null } : undefined);
  return blank?.value === '' ? undefined : blank;
}

/** Whether a server is about to hold a key that was missing. JSON cannot send its removal as a change. */
export const isBeingAdded = (field: Accessor, blank: Blank): boolean =>
  blank.value === undefined && field.form.saves.isSending(field.node());

function writeBlank(field: Accessor, value: unknown, options: WriteOptions): void {
  if (value === undefined && field.readsNodeDirectly && !field.node().isRow) field.remove(options);
  else field.write(value, options);
}

const wasCreatedByTyping = (node: FormNode): boolean =>
  !node.isRow &&
  hintsOf(node).blank !== undefined &&
  defaultOf(node) == null &&
  isPlainObject(node.value) &&
  Object.keys(node.value).length === 0;

/** For an input that has been emptied. */
export function restoreBlank(field: Accessor, blank: Blank, options: WriteOptions): void {
  const node = field.node();
  batch(() => {
    writeBlank(field, blank.value, options);
    for (let above = node.parent; above?.parent && wasCreatedByTyping(above); above = above.parent)
      writeBlank(new PathAccessor(field.form, above), hintsOf(above).blank?.value, options);
    // It is still a field of the form, and so stays touched when its input unmounts.
    node.hasLostValue = false;
  });
}
